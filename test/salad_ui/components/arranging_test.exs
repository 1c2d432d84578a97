defmodule SaladUI.ArrangingTest do
  use SaladUI.ComponentCase, async: true

  test "steps show the step that a param names, or else the first" do
    for {value, title} <- [{"b", "B"}, {:b, "B"}, {"gone", "A"}, {%{"junk" => 1}, "A"}] do
      assigns = %{value: value}

      steps = ~H"""
      <.steps id="s" value={@value}>
        <:step value="a" title="A">A</:step>
        <:step value="b" title="B">B</:step>
      </.steps>
      """

      assert texts(steps, "[data-part=panel]:not([hidden])") == [title]
    end
  end

  defp panes(name, size) do
    assigns = %{name: name, size: size}

    ~H"""
    <.resizable id="r">
      <:pane name={@name} label="A" size={@size}>A</:pane>
      <:pane name="b" label="B">B</:pane>
      <:pane name="c" label="C">C</:pane>
    </.resizable>
    """
  end

  test "panes share what is left, and a bad name or size is refused" do
    assert wiring(panes("a", 50))["size"] == [50, 25, 25]
    assert_raise ArgumentError, ~r/name to be letters/, fn -> wiring(panes("a:b", 50)) end
    assert_raise ArgumentError, ~r/percentages.*\[120\]/, fn -> wiring(panes("a", 120)) end
  end

  test "a navigation item that leads nowhere is refused" do
    assigns = %{}

    assert_raise ArgumentError, ~r/"Home" to have content, or href/, fn ->
      texts(
        ~H|<.navigation_menu id="n" label="Main"><:item label="Home" /></.navigation_menu>|,
        "a"
      )
    end
  end
end
