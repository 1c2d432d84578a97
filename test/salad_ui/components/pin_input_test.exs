defmodule SaladUI.PinInputTest do
  use SaladUI.ComponentCase, async: true

  defp field(params), do: to_form(params, as: :user, errors: [code: {"is wrong", []}])[:code]

  test "shows the field's value, and submits it under the field's name" do
    assigns = %{field: field(%{"code" => 1234})}
    html = ~H|<.pin_input field={@field} count={4} form="f" phx-debounce="50" />|

    assert attrs_of(html, "[data-part=input]", "value") == ~w(1 2 3 4)
    assert attrs_of(html, "[name='user[code]'][form=f][phx-debounce]", "value") == ["1234"]
  end

  test "shows a translated, linked error only once the field is used" do
    assigns = %{
      used: field(%{"code" => ""}),
      unused: field(%{"code" => "", "_unused_code" => ""})
    }

    html = ~H|<.pin_input field={@used} count={1} description="Hint" />|

    assert texts(html, "#user_code-errors") == ["This is wrong."]

    assert attrs_of(html, "[aria-invalid=true]", "aria-describedby") ==
             ["user_code-description user_code-errors"]

    assert texts(~H|<.pin_input field={@unused} />|, "[role=alert]") == []
  end

  test "names what is wrong with its attrs" do
    assigns = %{wrong: :code, none: 0}

    for {render, message} <- [
          {fn -> ~H|<.pin_input field={@wrong} />| end, ~r/attr field/},
          {fn -> ~H|<.pin_input id="p" count={@none} />| end, ~r/attr count/},
          {fn -> ~H|<.pin_input />| end, ~r/id, name or field/}
        ] do
      assert_raise ArgumentError, message, fn -> query(render.(), "div") end
    end
  end
end
