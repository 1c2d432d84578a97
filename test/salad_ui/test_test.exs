defmodule SaladUI.TestTest do
  use ExUnit.Case, async: true

  import Phoenix.ConnTest
  import Phoenix.LiveViewTest
  import SaladUI.Test

  @endpoint Gallery.Endpoint

  defp open(path) do
    {:ok, view, _html} = live(build_conn(), path)
    view
  end

  defp open(name, place), do: open("/fixtures/form-control?control=#{name}&place=#{place}")

  defp logged?(view, what, value) do
    has_element?(view, "#log li:last-child", "#{what} #{inspect(value, charlists: :as_lists)}")
  end

  for %{name: name} <- SaladUI.FormControls.all() do
    @tag control: name
    test "#{name} is set by form/3 and by set_control/3", %{control: name} do
      %{stored: {stored, _}, pick: {_, picked, _}} = SaladUI.FormControls.fetch!(name)
      view = open(name, "component")

      view |> form("#record", record: %{name => stored}) |> render_submit()
      assert logged?(view, "save", stored)

      if name != :textarea do
        set_control(view, "#record_#{name}", picked)
        assert logged?(view, "record.#{name}", picked)
        texts = if is_list(picked), do: Enum.map(picked, &to_string/1), else: to_string(picked)
        assert control_value(view, "#record_#{name}") == texts
      end
    end
  end

  test "set_control/3 gives each end of a range to its own field" do
    view = open("/date-picker")
    ends = ["2027-01-04T08:00:00", "2027-01-04T16:00:00"]
    set_control(view, "#shift_from", ends)
    assert control_value(view, "#shift_from") == ends
  end

  test "set_control/3 empties a list, and finds a form by its id" do
    view = open(:select_multiple, "outside")
    set_control(view, "#record_select_multiple", [])

    assert logged?(view, "record.select_multiple", [])
    assert control_value(view, "#record_select_multiple") == []
  end

  test "set_control/3 refuses what a user could not do" do
    for {place, selector, value, message} <- [
          {"view", "#record_select", :durian, ~r/offers \["apple"/},
          {"view", "#record_select", [:apple, :banana], ~r/takes one value/},
          {"disabled", "#record_select", :apple, ~r/is disabled/},
          {"view", "#log", :apple, ~r/not a control/},
          {"view", "#missing", :apple, ~r/expected one element/}
        ] do
      assert_raise ArgumentError, message, fn ->
        set_control(open(:select, place), selector, value)
      end
    end
  end

  test "render_event/4 pushes the mapped handler to its owner" do
    view = open("/dialog")
    render_event(view, "#profile-dialog", "closed", %{open: false})

    assert has_element?(
             view,
             "#event-log li",
             ~s("componentId" => "profile-dialog", "open" => false)
           )

    assert_raise ArgumentError, ~r/no handler/, fn -> render_event(view, "#terms", "opened") end

    view = open("/fixtures/owned-dialog")
    render_event(view, "#owned", "opened")
    assert has_element?(view, "#heard", "opened")
  end

  test "assert_command/4 and refute_command/4 match what the view has sent" do
    view = open("/dialog")
    view |> element("button", "From the server") |> render_click()

    refute_command(view, "notice", "close")
    assert_command(view, "notice", command, %{})
    assert command == "open"
  end
end
