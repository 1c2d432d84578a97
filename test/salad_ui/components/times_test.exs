defmodule SaladUI.TimesTest do
  use SaladUI.ComponentCase, async: true

  defp range(params, errors \\ []) do
    assigns = %{form: to_form(params, as: :trip, errors: errors)}
    ~H|<.date_picker field={@form[:from]} end-field={@form[:until]} />|
  end

  test "with no script, a time input is a native one, and junk renders it empty" do
    for {value, shown} <- [{~T[09:30:00.123456], "09:30:00"}, {"25:00", ""}, {%{"a" => 1}, ""}] do
      assigns = %{form: to_form(%{"at" => value}, as: :shop)}
      html = ~H|<.time_input field={@form[:at]} label="Opens" />|
      assert attrs_of(html, "[name='shop[at]'][type=time]", "value") == [shown]
    end
  end

  test "a range in two fields submits each under its name" do
    html = range(%{"from" => nil, "until" => ~D[2026-07-07]})
    assert attrs_of(html, "[name]", "name") == ["trip[from]", "trip[until]"]
    assert attrs_of(html, "[data-field]", "value") == ["", "2026-07-07"]
    assert %{"selection-mode" => "range", "value" => ["", "2026-07-07"]} = wiring(html)
  end

  test "an end's error shows once it is used, or was filled by the same pick as the other" do
    errors = &texts(range(&1, until: {"is wrong", []}), "#trip_from-errors p")
    params = %{"from" => "2026-07-01", "until" => "", "_unused_until" => ""}

    assert errors.(params) == []
    assert errors.(%{params | "until" => "2026-07-07"}) == ["This is wrong."]
    assert errors.(Map.delete(params, "_unused_until")) == ["This is wrong."]
  end

  test "a limit keeps its time only where the picker has one" do
    for {type, min} <- [{"date", "2026-07-01"}, {"utc_datetime", "2026-07-01T09:00:00Z"}] do
      assigns = %{type: type}
      html = ~H|<.date_picker id="d" type={@type} min={~U[2026-07-01 09:00:00Z]} />|
      assert wiring(html)["min"] == min
    end
  end

  test "a preset and a limit keep their time and offset where a time or a zone needs them" do
    for {attrs, start, min} <- [
          {[], "2026-07-01", "2026-07-01"},
          {["time-zone": "Asia/Tokyo"], "2026-07-01T22:00:00Z", "2026-07-01T22:00:00Z"},
          {[type: "utc_datetime"], "2026-07-01T22:00:00Z", "2026-07-01T22:00:00Z"}
        ] do
      assigns = %{attrs: attrs, at: ~U[2026-07-01 22:00:00Z]}

      html =
        ~H|<.date_picker id="d" min={@at} presets={[{"A", [@at, ~D[2026-07-09]]}]} {@attrs} />|

      assert attrs_of(html, "[data-part=preset-trigger]", "data-value") == ["#{start}/2026-07-09"]
      assert wiring(html)["min"] == min
    end

    assigns = %{}
    html = ~H|<.date_picker id="d" type="utc_datetime" max="2026-07-01T09:00+02:00" />|
    assert wiring(html)["max"] == "2026-07-01T09:00+02:00"
  end

  test "a bad attr is named" do
    for {function, attrs, message} <- [
          {&time_input/1, [min: "noon"], ~r/attr min to be a time/},
          {&time_input/1, ["hour-cycle": 13], ~r/attr hour-cycle/},
          {&time_input/1, [size: "xl"], ~r/attr size/},
          {&date_picker/1, ["default-time": 9], ~r/attr default-time to be a time/},
          {&date_picker/1, [type: "utc_datetime", min: "2026-07-01T14:75"], ~r/attr min/},
          {&date_picker/1, [type: "utc_datetime", max: "soon"], ~r/attr max to be a date/},
          {&date_picker/1, [type: "utc_datetime", "selection-mode": "multiple"], ~r/no time/},
          {&date_picker/1, ["end-field": to_form(%{})[:until]], ~r/field and end-field/}
        ] do
      assert_raise ArgumentError, message, fn ->
        function.(Map.new([id: "a", __changed__: nil] ++ attrs))
      end
    end
  end

  test "an input's size is a button's, or else the native width" do
    assigns = %{}
    html = ~H|<.input size="sm" /><.input size="12" /><.textarea size="lg" />|
    assert attrs_of(html, "*", "data-size") == ["sm", "lg"]
    assert attrs_of(html, "*", "size") == ["12"]
  end
end
