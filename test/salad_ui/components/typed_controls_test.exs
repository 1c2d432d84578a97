defmodule SaladUI.TypedControlsTest do
  use SaladUI.ComponentCase, async: true

  defp submitted(html), do: attrs_of(html, "[data-field]", "value")
  defp shown(html), do: attrs_of(html, "[data-part=input]", "value")

  test "a combobox shows the label of its value, from either list of options" do
    assigns = %{}
    assert shown(~H|<.combobox name="a" value={1} options={[One: 1]} />|) == ["One"]

    assert shown(~H|<.combobox name="a" value={2} options={[]} chosen-options={[Two: 2]} />|) == [
             "Two (not on offer)"
           ]
  end

  test "a listbox that takes several submits a list" do
    assigns = %{}
    html = ~H|<.listbox name="a" value={[:x]} options={[:x, :y]} selection-mode="extended" />|

    assert attrs_of(html, "[name='a[]']", "value") == ["x"]
    assert texts(html, "[role=listbox][aria-multiselectable] [role=option]") == ["x", "y"]
  end

  test "a number input takes decimals, as its value and as its limits" do
    assigns = %{price: Decimal.new("12.50")}
    html = ~H|<.number_input name="a" value={@price} max={@price} min="1" />|

    assert submitted(html) == ["12.50"]
    assert %{"min" => "1", "max" => "12.50"} = wiring(html)
  end

  test "tags and an editable's text are in the first render, as text" do
    assigns = %{}

    assert texts(~H|<.tags_input name="a" value={["<b>", "x, y"]} />|, "[data-value]") == [
             "<b>",
             "x, y"
           ]

    assert texts(~H|<.editable name="a" value="<b>" />|, "[role=button]") == ["<b>"]
  end

  test "a date picker submits ISO dates, and the two ends of a range" do
    assigns = %{range: Date.range(~D[2026-01-02], ~D[2026-01-09])}

    assert submitted(~H|<.date_picker name="a" value={~U[2026-01-02 10:00:00Z]} />|) == [
             "2026-01-02T10:00:00Z"
           ]

    assert submitted(~H|<.date_picker name="a" value={@range} selection-mode="range" />|) ==
             ~w(2026-01-02 2026-01-09)
  end

  test "until the script runs, the box that shows is the field" do
    assigns = %{stay: [nil, ~D[2026-01-09]]}

    for {html, name, values} <- [
          {~H|<.number_input name="a" value={1.0e-7} form="f" required />|, "a", ["1.0e-7"]},
          {~H|<.color_picker name="a" value="red" form="f" required />|, "a", ["red"]},
          {~H|<.date_picker name="a" value={~D[2026-01-02]} form="f" required />|, "a",
           ["2026-01-02"]},
          {~H|<.date_picker name="a" value={@stay} selection-mode="range" form="f" required />|,
           "a[]", ["", "2026-01-09"]}
        ] do
      assert attrs_of(html, "[name]", "value") == values

      assert attrs_of(html, "[data-field-text][form=f][required][name='#{name}']", "value") ==
               values

      assert attrs_of(html, "[data-field][data-required][data-name='#{name}']", "value") == values
    end

    assert attrs_of(~H|<.date_picker name="a" inline />|, "[data-field]", "name") == ["a"]

    assert attrs_of(~H|<.date_picker name="a" selection-mode="multiple" />|, "[name]", "name") ==
             ["a[]"]
  end

  test "autocomplete reaches the text box" do
    assigns = %{}

    for html <- [
          ~H|<.number_input name="a" autocomplete="on" />|,
          ~H|<.date_picker name="a" autocomplete="on" />|,
          ~H|<.color_picker name="a" autocomplete="on" />|,
          ~H|<.tags_input name="a" autocomplete="on" />|,
          ~H|<.editable name="a" autocomplete="on" />|,
          ~H|<.pin_input name="a" count={1} otp autocomplete="on" />|
        ] do
      assert attrs_of(html, "[data-part=input]", "autocomplete") == ["on"]
    end
  end

  test "invalid-text takes the place of the message for each cause" do
    assigns = %{}
    html = ~H|<.number_input name="a" min-text="Mehr" invalid-text="Nein" />|

    assert texts(html, "[data-part=hint]:not([data-min-text])") == ["Nein"]

    assert attrs_of(~H|<.date_picker name="a" min-text="Später" />|, "p", "data-min-text") == [
             "Später"
           ]
  end

  test "a colour picker's built-in text can be replaced" do
    assigns = %{}
    html = ~H|<.color_picker name="a" labels={%{hue: "Teinte"}} />|
    assert "Teinte" in attrs_of(html, "[role=slider]", "aria-label")
  end

  test "a colour picker with a switcher has each format's inputs, and shows those of channels" do
    assigns = %{}
    html = ~H|<.color_picker name="a" channels="hsl" format-switcher labels={%{hsl: "TSL"}} />|

    assert texts(html, "[aria-pressed=true]") == ["TSL"]
    assert attrs_of(html, "[data-part=channels][hidden]", "data-format") == ~w(rgba hsba)
    assert texts(~H|<.color_picker name="a" channels="none" format-switcher />|, "label") == []
  end

  test "the attrs that say how a control starts reach the browser" do
    assigns = %{}

    for html <- [
          ~H|<.color_picker name="a" default-open />|,
          ~H|<.combobox name="a" default-open />|,
          ~H|<.date_picker name="a" default-open />|,
          ~H|<.select name="a" options={[]} default-open />|
        ] do
      assert %{"default-open" => true} = wiring(html)
    end

    for html <- [
          ~H|<.combobox name="a" autofocus />|,
          ~H|<.number_input name="a" autofocus />|,
          ~H|<.tags_input name="a" autofocus />|
        ] do
      assert %{"autofocus" => true} = wiring(html)
      assert attrs_of(html, "[autofocus]", "data-part") == ["input"]
    end

    assert %{"default-input-value" => "x"} =
             wiring(~H|<.tags_input name="a" default-input-value="x" />|)

    assert %{"default-highlighted-value" => 1, "selection-behavior" => "preserve"} =
             wiring(
               ~H|<.combobox name="a" default-highlighted-value={1} selection-behavior="preserve" />|
             )
  end

  test "a wrong attr is named" do
    assigns = %{bad: "bad"}

    for {attr, render} <- [
          {"input-behavior", fn -> ~H|<.combobox name="a" input-behavior={@bad} />| end},
          {"selection-behavior", fn -> ~H|<.combobox name="a" selection-behavior={@bad} />| end},
          {"open-on-change", fn -> ~H|<.combobox name="a" open-on-change={@bad} />| end},
          {"selection-mode", fn -> ~H|<.listbox name="a" selection-mode={@bad} />| end},
          {"step", fn -> ~H|<.number_input name="a" step={@bad} />| end},
          {"blur-behavior", fn -> ~H|<.tags_input name="a" blur-behavior={@bad} />| end},
          {"submit-mode", fn -> ~H|<.editable name="a" submit-mode={@bad} />| end},
          {"format", fn -> ~H|<.color_picker name="a" format={@bad} />| end},
          {"min", fn -> ~H|<.date_picker name="a" min={@bad} />| end}
        ] do
      assert_raise ArgumentError, ~r/attr #{attr} .*"bad"/, fn -> query(render.(), "div") end
    end
  end
end
