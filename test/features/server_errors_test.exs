defmodule SaladUI.ServerErrorsFeatureTest do
  use SaladUI.FeatureCase

  @marked ~S"""
  return [...document.querySelectorAll("[data-has-error]")].map((el) => el.textContent.match(/[A-Z]\w+/)[0])
  """

  feature "a refused submit opens what holds the first error, and marks the rest", %{
    session: session
  } do
    session
    |> visit_live("/fixtures/refused-submit")
    |> fill_in(css("#name"), with: "Ada")
    |> click(button("Continue"))
    |> click(button("Save"))
    |> assert_focus("#role [role=combobox]")
    |> assert_has(css("#role-errors", text: "is missing"))
    |> await(@marked, ~w(You More Work Place Notes))
    |> press(:enter)
    |> click(css("[role=option]", text: "Editor"))
    |> await(@marked, ~w(More Place Notes))
    |> click(button("Continue"))
    |> click(button("Save"))
    |> assert_focus("#city")
    |> fill_in(css("#city"), with: "Oslo")
    |> await(@marked, ~w(More Notes))
    |> click(button("Save"))
    |> assert_focus("#note")
  end
end
