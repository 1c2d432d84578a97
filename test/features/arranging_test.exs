defmodule SaladUI.Features.ArrangingTest do
  use SaladUI.FeatureCase

  defp move(session, name, keys) do
    session
    |> execute_script(~s|document.querySelector("[aria-label='Move #{name}']").focus()|)
    |> press([:enter | keys] ++ [:enter])
    |> assert_gone("[data-moving]")
  end

  defp assert_order(session, list, names) do
    await(
      session,
      ~s|return [...document.querySelector("##{list}-items").children].map((el) => el.dataset.label)|,
      names
    )
  end

  feature "the server takes or refuses a move, in a list and between streams", %{session: session} do
    session
    |> visit_live("/sortable")
    |> move("Write", [:down])
    |> assert_order("tasks", ~w(Review Write Publish))
    |> move("Publish", [:home])
    |> assert_order("tasks", ~w(Review Write Publish))
    |> move("Launch", [:home])
    |> assert_order("todo", ~w(Launch Design Build))
    |> assert_focus("[aria-label='Move Launch']")
    |> move("Design", [:right])
    |> assert_focus("[aria-label='Move Design']")
    |> move("Launch", [:right])
    |> assert_order("todo", ~w(Launch Build))
    |> assert_order("done", ~w(Design))
  end

  feature "two moves in a form before one reply both reach its sort_param", %{session: session} do
    names = ~s|return [...document.querySelectorAll("#lines [aria-label=Item]")]|

    session
    |> visit_live("/nested-rows")
    |> click(button("Add a line"))
    |> assert_has(css("#lines [data-part=item]", count: 3))
    |> with_latency(300)
    |> execute_script(~s|document.querySelector("#lines [data-part=handle]").focus()|)
    |> press([:enter, :down, :enter, :enter, :down, :enter])
    |> assert_gone("[data-moving]")
    |> await(names <> ".map((el) => [el.name, el.value])", [
      ["invoice[lines][0][name]", "Clay pot"],
      ["invoice[lines][1][name]", ""],
      ["invoice[lines][2][name]", "Lemon tree"]
    ])
    |> assert_focus("#lines [data-value='2'] > [data-part=handle]")
  end

  feature "a step waits for the server's verdict, and Back goes to the one before", %{
    session: session
  } do
    session
    |> visit_live("/steps")
    |> with_latency(200)
    |> click(css("#team_name"))
    |> press(["Ada", :enter])
    |> assert_focus("[aria-label=Address]")
    |> press([:tab, "admin", :enter])
    |> assert_has(css("#setup", text: "is not available"))
    |> assert_focus("#team_address")
    |> press(["s", :enter])
    |> assert_has(button("Create team"))
    |> await("return location.search", "?step=terms")
    |> execute_script("history.back()")
    |> assert_has(css("#team_address"))
  end
end
