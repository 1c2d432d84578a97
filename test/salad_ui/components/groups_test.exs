defmodule SaladUI.GroupsTest do
  use SaladUI.ComponentCase, async: true

  test "a radio group checks its value, and submits a blank with none" do
    assigns = %{}
    html = ~H|<.radio_group name="plan" value={:pro} options={~w(free pro)a} />|

    assert attrs_of(html, "[checked]", "data-value") == ["pro"]

    html = ~H|<.radio_group name="plan" options={[1]} />|
    assert attrs_of(html, "[name=plan]:is([hidden], [checked])", "value") == [""]
  end

  test "a toggle group's items are right from its options, or from its builder" do
    assigns = %{}
    one = ~H|<.toggle_group name="a" value={2} options={[1, 2]} />|

    several = ~H"""
    <.toggle_group :let={builder} name="b" value={["x"]} multiple="true" disabled>
      <.toggle_group_item :for={value <- ~w(x y)} builder={builder} value={value} />
    </.toggle_group>
    """

    assert texts(one, "[role=radio][aria-checked=true]:not([tabindex])") == ["2"]
    assert attrs_of(several, "button[disabled]", "aria-pressed") == ~w(true false)
    assert attrs_of(several, "[name='b[]']", "value") == ["x"]
  end

  test "a rating shows half a star for a Decimal, and none for text that is no number" do
    assigns = %{half: Decimal.new("2.5")}
    html = ~H|<.rating_group id="r" value={@half} allow-half item-label="%{value}/%{count}" />|

    assert texts(html, "[data-highlighted]") == ~w(1/5 2/5 2.5/5)
    assert texts(~H|<.rating_group id="r" value="many" />|, "[aria-checked=true]") == []
  end

  test "each names what is wrong with its attrs" do
    assigns = %{wrong: "diagonal", none: 0}

    for {render, message} <- [
          {fn -> ~H|<.radio_group orientation={@wrong} />| end, ~r/attr orientation/},
          {fn -> ~H|<.toggle_group orientation={@wrong} />| end, ~r/attr orientation/},
          {fn -> ~H|<.checkbox_group id="c" options={@wrong} />| end, ~r/attr options/},
          {fn -> ~H|<.rating_group id="r" count={@none} />| end, ~r/attr count/}
        ] do
      assert_raise ArgumentError, message, fn -> query(render.(), "div") end
    end
  end
end
