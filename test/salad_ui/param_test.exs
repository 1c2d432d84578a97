defmodule SaladUI.ParamTest do
  use SaladUI.ComponentCase, async: true

  doctest SaladUI.Param

  @controls [
    {&SaladUI.Input.input/1, []},
    {&SaladUI.Input.input/1, [type: "hidden"]},
    {&SaladUI.Input.input/1, [type: "checkbox"]},
    {&SaladUI.Input.input/1, [type: "datetime-local"]},
    {&SaladUI.Input.input/1, [type: "select", options: ~w(a b)]},
    {&SaladUI.Input.input/1, [type: "select", options: ~w(a b), multiple: true]},
    {&SaladUI.Textarea.textarea/1, []},
    {&SaladUI.PasswordInput.password_input/1, []},
    {&SaladUI.Editable.editable/1, []},
    {&SaladUI.PinInput.pin_input/1, []},
    {&SaladUI.TagsInput.tags_input/1, []},
    {&SaladUI.NumberInput.number_input/1, []},
    {&SaladUI.Slider.slider/1, []},
    {&SaladUI.Slider.slider/1, [range: true]},
    {&SaladUI.RatingGroup.rating_group/1, []},
    {&SaladUI.ColorPicker.color_picker/1, []},
    {&SaladUI.DatePicker.date_picker/1, []},
    {&SaladUI.DatePicker.date_picker/1, ["selection-mode": "range"]},
    {&SaladUI.DatePicker.date_picker/1, ["selection-mode": "multiple"]},
    {&SaladUI.FileUpload.file_upload/1, []}
  ]

  defp render_field(control, attrs, value) do
    field = to_form(%{"a" => value}, as: :f)[:a]
    control.(Map.new([field: field, __changed__: nil] ++ attrs))
  end

  test "a param of any shape or size gives a small, valid page" do
    params = [
      String.duplicate("9", 400),
      "1e999",
      List.duplicate("1", 100_000),
      List.duplicate("2027-03-01", 100_000),
      %{"a" => "b"},
      %{"year" => "x", "month" => [], "day" => "1"},
      [%{"a" => "b"}],
      [["1", ["2"]], "3"],
      <<255, 254>>,
      [<<255>>],
      %Plug.Upload{filename: "a"},
      Integer.pow(10, 2000),
      %Decimal{coef: 1, exp: 999_999_999}
    ]

    for {control, attrs} <- @controls, param <- params do
      html = Phoenix.LiveViewTest.rendered_to_string(render_field(control, attrs, param))

      assert String.valid?(html) and byte_size(html) < 10_000,
             inspect({control, attrs, param}, limit: 5)
    end
  end

  test "what a control cannot show, it does not submit" do
    for control <- [&SaladUI.RatingGroup.rating_group/1, &SaladUI.DatePicker.date_picker/1],
        param <- ["3 stars", "2027-02-31", %{"a" => "b"}] do
      assert attrs_of(render_field(control, [], param), "[name]", "value") == [""]
    end
  end

  test "a native select shows records by their ids" do
    attrs = [type: "select", multiple: true, options: [OTP: 1, Ecto: 2, Plug: 3]]
    html = render_field(&SaladUI.Input.input/1, attrs, [%{id: 1}, %{id: 3}])

    assert texts(html, "[selected]") == ["OTP", "Plug"]
  end
end
