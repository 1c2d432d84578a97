defmodule SaladUI.Features.RecipesTest do
  use SaladUI.FeatureCase

  defp assert_lines(session, names) do
    script =
      ~s|return [...document.querySelectorAll("#lines [aria-label=Item]")].map((el) => el.value)|

    await(session, script, names)
  end

  feature "the palette and the sidebar lead to recipes, whose buttons and Back work", %{
    session: s
  } do
    s
    |> visit_live("/url-dialog")
    |> click(css("a[href$='order=1041']"))
    |> assert_has(css("[role=dialog]", text: "Two lemon trees"))
    |> execute_script("history.back()")
    |> assert_gone("[role=dialog]")
    |> click(button("Find a page"))
    |> assert_has(css("[role=option]", text: "Nested rows"))
    |> press(["nested", :enter])
    |> assert_has(css("#gallery-nav [aria-current]", text: "Nested rows"))
    |> await_connected()
    |> click(button("Add a line"))
    |> assert_lines(["Lemon tree", "Clay pot", ""])
    |> click(css("#lines [data-value='0'] [aria-label=Remove]"))
    |> assert_lines(["Clay pot", ""])
    |> click(css("#gallery-nav [href='/theme']"))
    |> assert_has(css("[data-passes=true]", count: 10))
  end
end
