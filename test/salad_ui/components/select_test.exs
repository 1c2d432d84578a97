defmodule SaladUI.SelectTest do
  use SaladUI.ComponentCase, async: true

  doctest SaladUI.Choices

  test "the first render has the chosen labels, the groups and the submitted list" do
    assigns = %{options: [{"One", 1}, :hr, {"More", [Two: 2, Three: 3]}]}
    html = ~H|<.select name="n" value={[1, 3]} options={@options} multiple />|

    assert texts(html, "[role=combobox]") == ["One, Three"]
    assert texts(html, "[data-part=item-group] [data-part=item]") == ["Two", "Three"]
    assert attrs_of(html, "[name='n[]']", "value") == ["1", "3"]
  end

  test "names options of the wrong shape" do
    assigns = %{}

    assert_raise ArgumentError, ~r/attr options/, fn ->
      query(~H|<.select name="n" options={[%{id: 1}]} />|, "div")
    end
  end
end
