defmodule SaladUI.OverlaysFeatureTest do
  use SaladUI.FeatureCase

  @rows "/fixtures/overlay-rows"
  @titles ~s{return [...document.querySelectorAll("#toaster [data-part=title]")].map((el) => el.textContent)}

  feature "the flash shows once, and toasts outlive push_navigate", %{session: session} do
    session
    |> visit_live(@rows)
    |> click(button("Leave"))
    |> assert_has(css("h1", text: "second visit"))
    |> await(@titles, ["Sent", "Flashed", "Put"])
    |> assert_has(css("#flash-size", text: "0 in the flash"))
    |> reconnect()
    |> click(button("Flash"))
    |> await(@titles, ["Sent", "Flashed", "Put", "Flashed"])
  end

  feature "a toast's events go to the LiveView that asked, or nowhere", %{session: session} do
    heard =
      ~s{return [...document.querySelectorAll("output[id$=heard]")].map((el) => el.textContent)}

    session
    |> visit_live("/fixtures/toast-askers")
    |> click(button("Bind in page"))
    |> click(button("Redo page"))
    |> await(heard, ["redo", "dismissed"])
    |> click(button("Raise in page"))
    |> click(button("Raise in bar"))
    |> assert_has(button("Undo page"))
    |> assert_has(button("Undo bar"))
    |> click(css("a", text: "Away"))
    |> assert_has(css("a", text: "Away second"))
    |> assert_gone("#bar-toaster [data-part=action-trigger]")
    |> click(button("Undo bar"))
    |> await(heard, ["", "dismissed undo"])
    |> click(button("Keep page"))
    |> click(button("Raise in page"))
    |> click(button("Undo page"))
    |> await(heard, ["undo", "dismissed undo dismissed dismissed"])
  end

  feature "a link item navigates by mouse and by Enter", %{session: session} do
    by_mouse = &(&1 |> click(button("Row 1")) |> click(css("[role=menuitem]", text: "Link")))

    by_key = fn session ->
      session
      |> execute_script(~s[document.querySelector("#rows-1 button").focus()])
      |> press(:down)
      |> assert_focus("[role=menu]")
      |> press(:enter)
    end

    for choose <- [by_mouse, by_key] do
      session
      |> visit_live(@rows)
      |> execute_script("window.isSamePage = true")
      |> choose.()
      |> assert_has(css("h1", text: "linked visit"))
      |> await("return window.isSamePage")
    end
  end

  feature "the page works after a row or the view goes with its layers open", %{session: session} do
    for {way_out, focus} <- [{"Away", "*"}, {"Remove", "#rows button"}] do
      session
      |> visit_live(@rows)
      |> click(button("Row 2"))
      |> click(css("[role=menuitem]", text: "Edit"))
      |> assert_focus("#rows-2-sheet *")
      |> await("return document.getAnimations().length", 0)
      |> click(button("More"))
      |> assert_focus("#rows-2-popover [role=dialog] *")
      |> click(css(".salad-button", text: way_out))
      |> assert_gone("[role=dialog]")
      |> await("return document.body.style.cssText", "")
      |> await(~s{return document.querySelectorAll("[aria-hidden], :popover-open").length}, 0)
      |> assert_focus(focus)
      |> await_connected()
      |> click(button("Row 3"))
      |> assert_focus("#rows-3 [role=menu]")
    end
  end

  feature "tabs that are links patch the URL, and follow the Back button", %{session: session} do
    session
    |> visit_live("/tabs")
    |> click(css("[role=tab]", text: "Shipped"))
    |> await("return location.search", "?tab=shipped")
    |> press(:right)
    |> await("return location.search", "?tab=returned")
    |> assert_has(css("[role=tabpanel]", text: "No returned orders"))
    |> await_replies()
    |> execute_script("history.back()")
    |> assert_has(css("[role=tabpanel]", text: "No shipped orders"))
  end
end
