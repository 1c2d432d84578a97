defmodule SaladUI.CoreFeatureTest do
  use SaladUI.FeatureCase

  @sentence "The quick brown fox jumps over the lazy dog, twice."

  feature "a dialog opens from its trigger and from both kinds of command", %{session: session} do
    session
    |> visit_live("/dialog")
    |> click(button("Edit profile"))
    |> assert_focus("#name")
    |> assert_logged(~s(opened %{"component" => "dialog", "componentId" => "profile-dialog"))
    |> press(:escape)
    |> assert_logged(~s(closed %{"component" => "dialog", "componentId" => "profile-dialog"))

    for opener <- ["From the browser", "From the server"] do
      session
      |> visit_live("/dialog")
      |> click(button(opener))
      |> assert_focus("#understood")
      |> assert_logged(~s(opened %{"component" => "dialog", "componentId" => "notice"))
      |> press(:enter)
      |> assert_gone("[role=dialog]")
      |> assert_logged(~s(closed %{"component" => "dialog", "componentId" => "notice"))
    end
  end

  feature "a dialog's events reach the LiveComponent that owns it", %{session: session} do
    session
    |> visit_live("/fixtures/owned-dialog")
    |> click(button("Open owned"))
    |> assert_focus("#owned *")
    |> press(:escape)
    |> assert_has(css("#heard", text: "opened closed"))
  end

  feature "a dialog can be rendered and opened by one reply, and removed while open",
          %{session: session} do
    for way_out <- ["Remove", "Leave"] do
      session
      |> visit_live("/fixtures/owned-dialog")
      |> click(button("Add"))
      |> assert_focus("#extra *")
      |> click(css("#extra .salad-button", text: way_out))
      |> assert_gone("#extra")
      |> await("return document.body.style.cssText", "")
      |> await(~s[return document.querySelector("header").ariaHidden], nil)
    end
  end

  feature "typing in a dialog loses no key to 20 patches a second, nor to a reconnect",
          %{session: session} do
    session = session |> visit_live("/fixtures/busy-dialog") |> click(button("Write"))
    assert_focus(session, "#text")
    for key <- String.graphemes(@sentence), do: press(session, key)

    session
    |> assert_has(css("#echo", text: @sentence))
    |> reconnect()
    |> assert_focus("#text")
    |> press("!")
    |> assert_has(css("[role=dialog] #echo", text: @sentence <> "!"))
    |> await(~s[return document.getElementById("text").value], @sentence <> "!")
  end

  feature "a pin input typed at full speed under latency submits the right code",
          %{session: session} do
    session
    |> visit_live("/fixtures/slow-pin")
    |> with_latency(300)
    |> fill_in(css("#email"), with: "a")
    |> assert_has(css("#seen", text: "a"))
    |> assert_gone("#login_code-errors")
    |> click(css("#login_code-0"))
    |> press("48")
    |> assert_has(css("#login_code-errors", text: "This needs 6 digits."))
    |> press(["1516", :enter])
    |> assert_has(css("#submitted", text: "481516"))
    |> await(~s[return document.getElementById("login_code-0").value], "")
  end

  feature "an accordion fed by a stream keeps its open item", %{session: session} do
    session
    |> visit_live("/accordion")
    |> click(button("Order 2"))
    |> click(button("Add an order"))
    |> assert_has(button("Order 4"))
    |> assert_has(button("Ship order 2"))
    |> execute_script(~s{document.querySelector("#orders-3 [phx-click]").click()})
    |> assert_gone("#orders-3")
    |> assert_has(button("Ship order 2"))
    |> reconnect()
    |> assert_has(button("Ship order 2"))
    |> click(button("Order 3"))
    |> press([:down, :down, :enter])
    |> assert_has(button("Ship order 1"))
  end

  feature "all three work on a page with no LiveView", %{session: session} do
    session
    |> visit_plain("/plain/dialog")
    |> click(button("From the browser"))
    |> assert_focus("#understood")
    |> visit_plain("/plain/accordion")
    |> click(button("Can I send it back?"))
    |> assert_has(css("[role=region]", text: "thirty days"))
    |> visit_plain("/plain/pin-input")
    |> click(css("#login_code-0"))
    |> press("123456")
    |> await(~s{return new FormData(document.forms.login).get("login[code]")}, "123456")
  end
end
