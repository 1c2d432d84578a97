defmodule SaladUI.CheckboxTest do
  use SaladUI.ComponentCase, async: true

  test "a checkbox, a switch and a toggle show and submit a field's value as a boolean" do
    for {value, on} <- [{true, true}, {"true", true}, {"false", false}, {nil, false}] do
      assigns = %{field: to_form(%{"on" => value}, as: :user)[:on]}

      for html <- [
            ~H|<.checkbox field={@field} />|,
            ~H|<.switch field={@field} />|,
            ~H|<.toggle field={@field}>On</.toggle>|
          ] do
        submitted = "[name='user[on]']:is([hidden], [checked])"
        assert List.last(attrs_of(html, submitted, "value")) == "#{on}"
        assert Enum.any?(query(html, "[checked], [aria-pressed=true]")) == on
      end
    end
  end

  test "they need no id or name" do
    assigns = %{}

    assert attrs_of(~H|<.checkbox value phx-click="pick" />|, "[checked]", "phx-click") == [
             "pick"
           ]

    assert [_id] = attrs_of(~H|<.switch />|, "[phx-hook]", "id")
    assert wiring(~H|<.toggle default-value="true">B</.toggle>|) == %{"default-pressed" => true}
  end

  test "a group ticks the field's values, under the names of its options' groups" do
    assigns = %{field: to_form(%{"days" => [2, 7]}, as: :user)[:days]}
    html = ~H|<.checkbox_group field={@field} options={[Week: [1, 2], Weekend: [6, 7]]} />|

    assert attrs_of(html, "[aria-label=Weekend] [checked]", "data-value") == ["7"]
    assert attrs_of(html, "[name='user[days][]'][checked]", "value") == ~w(2 7)
  end
end
