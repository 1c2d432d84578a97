defmodule SaladUI.BindingsFeatureTest do
  use SaladUI.FeatureCase, async: true

  setup_all do: [session: start_browser()]

  setup %{session: session}, do: [session: visit_live(session, "/fixtures/bound-controls")]

  test "in a LiveComponent in inputs_for, events and recovery reach their owners", context do
    context.session
    |> pick("#row-1", "banana")
    |> assert_text_of("#log", "/0//banana")
    |> reconnect()
    # Both components have started afresh: the log's one entry is the recovery.
    |> assert_text_of("#row-1 output", "")
    |> assert_text_of("#log", "/0//banana")
    |> assert_text_of("#row-1 [data-part=value-text]", "banana")
    |> pick("#row-0", "apple")
    |> assert_text_of("#log", "/0//banana /0/apple/banana")
  end

  test "phx-debounce gives one change, on leaving the control or after its delay", context do
    context.session
    |> click(css("#order_code label"))
    |> press("481516")
    |> await(~s/return document.querySelector("#order_code [data-field]").value/, "481516")
    |> await_replies()
    |> assert_text_of("#log", "")
    |> click(css("#order_volume label"))
    |> assert_text_of("#log", "481516/0//")
    |> press([:right, :right, :right])
    |> assert_text_of("#log", "481516/0// 481516/3//")
  end

  defp pick(session, row, fruit) do
    session
    |> click(css("#{row} [data-part=trigger]"))
    |> click(css("#{row} [data-value=#{fruit}]"))
    |> assert_text_of("#{row} output", fruit)
  end

  defp assert_text_of(session, selector, text),
    do: await(session, ~s/return document.querySelector("#{selector}").textContent.trim()/, text)
end
