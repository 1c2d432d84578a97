defmodule SaladUI.SliderTest do
  use SaladUI.ComponentCase, async: true

  test "has a thumb for each number, and one at min for a value that is none" do
    for {value, numbers} <- [{Decimal.new("2.50"), ["2.5"]}, {~w(3 8), ~w(3 8)}, {%{}, ["1"]}] do
      assigns = %{value: value}
      html = ~H|<.slider name="n" value={@value} min="1" />|

      assert attrs_of(html, "[role=slider]", "aria-valuenow") == numbers
    end
  end

  test "submits each number as it came" do
    assigns = %{value: [Decimal.new("2.50"), 1.0e-7, "150"]}
    html = ~H|<.slider name="n" value={@value} />|

    assert attrs_of(html, "[data-field]", "value") == ~w(2.50 1.0e-7 150)
    assert %{"value" => ~w(2.50 1.0e-7 150)} = wiring(html)
  end

  test "an empty range has a thumb at each end" do
    assigns = %{}
    assert attrs_of(~H|<.slider name="n" range max={9} />|, "[name='n[]']", "value") == ~w(0 9)
  end

  test "names what is wrong with its scale" do
    assigns = %{}

    assert_raise ArgumentError, ~r/min < max/, fn ->
      query(~H|<.slider id="s" max={0} />|, "a")
    end

    assert_raise ArgumentError, ~r/attr step/, fn ->
      query(~H|<.slider id="s" step="any" />|, "a")
    end
  end
end
