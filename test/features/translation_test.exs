defmodule SaladUI.Features.TranslationTest do
  use SaladUI.FeatureCase

  alias SaladUI.Backends

  @german "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag Februar März April bis"

  feature "scripts write no English, and numbers and dates follow the locale", %{session: session} do
    Backends.configure(Backends.Pseudo)

    session
    |> visit_live("/fixtures/spoken")
    |> execute_script("""
    for (const root of document.querySelectorAll("[data-component]"))
      root.dispatchEvent(new PointerEvent("pointerover", {bubbles: true}));
    """)
    |> assert_has(css("#slider [data-part=value-text]", text: "0,5"))
    |> await("return document.querySelector('#date [data-part=input]').value", "14.03.2026")
    |> await("return document.querySelector('#number [data-part=input]').value", "1.234,5")
    |> await(
      "return document.querySelector('#rating [aria-checked=true]').textContent",
      "⟦2,5 of 5⟧"
    )
    |> await("return !!document.querySelector('#upload [data-scope]')")
    |> execute_script("""
    const input = document.querySelector("#tags [data-part=input]");
    input.value = "2,3";
    input.dispatchEvent(new Event("input", {bubbles: true}));
    """)
    |> await("return document.body.textContent.includes('⟦Added 2 tags⟧')")

    texts =
      evaluate(session, """
      const names = ["aria-label", "aria-valuetext", "aria-roledescription", "placeholder", "title"];
      return [...document.querySelectorAll("[data-component], [data-component] *")].flatMap((el) => [
        ...names.map((name) => el.getAttribute(name) ?? ""),
        ...[...el.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
      ]);
      """)

    assert Backends.untranslated(texts, @german) == []
  end
end
