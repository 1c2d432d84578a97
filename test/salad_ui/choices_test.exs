defmodule SaladUI.ChoicesTest do
  use SaladUI.ComponentCase, async: true

  @options [OTP: 1, Ecto: 2]
  @closed [
    {SaladUI.Select, :select},
    {SaladUI.Combobox, :combobox},
    {SaladUI.Listbox, :listbox},
    {SaladUI.ToggleGroup, :toggle_group},
    {SaladUI.Checkbox, :checkbox_group}
  ]

  defp submitted(module, function, value, attrs \\ []) do
    field = to_form(%{"x" => value}, as: :f)[:x]
    given = %{field: field, options: @options, multiple: true, __changed__: nil}
    html = apply(module, function, [Enum.into(attrs, given)])
    attrs_of(html, "[data-field][name]:is([hidden], [checked])", "value")
  end

  test "records and changesets are values by their ids, except those that are being dropped" do
    changeset = &%Ecto.Changeset{data: %{id: &1}, action: &2}

    for {module, function} <- @closed do
      assert submitted(module, function, [%{id: 1, name: "OTP"}]) == ["1"]

      assert submitted(module, function, [changeset.(1, :replace), changeset.(2, :update)]) == [
               "2"
             ]
    end
  end

  test "a record that prints itself is a value by its text" do
    record = Map.put(URI.parse("https://example.com"), :id, 1)

    assert SaladUI.Choices.chosen([record, ~N[2027-03-01 10:00:00]]) == [
             "https://example.com",
             "2027-03-01 10:00:00"
           ]
  end

  test "free text is the value as it is, in an input that is the field until the script runs" do
    assigns = %{options: @options}
    html = ~H|<.combobox name="x" value="1" options={@options} free-text required />|
    assert attrs_of(html, "[name=x]", "value") == ["1"]
    assert attrs_of(html, "[name=x][required]", "role") == ["combobox"]

    assert_raise ArgumentError, ~r/free-text cannot go with multiple/, fn ->
      query(~H|<.combobox name="x" free-text multiple />|, "div")
    end
  end

  test "a value that is no option goes back as it came" do
    for {module, function} <- @closed do
      assert submitted(module, function, [17]) == ["17"]
    end
  end

  test "a combobox that searches, creates or knows the label keeps a value that is no option" do
    for attrs <- [["on-search": "find"], [creatable: true], ["chosen-options": [Oslo: 17]]] do
      assert submitted(SaladUI.Combobox, :combobox, [17], attrs) == ["17"]
    end
  end

  test "a param of any shape or size renders as an empty control" do
    junk = [%{"a" => "b"}, [%{"id" => "1"}], [["1"]], <<255>>, List.duplicate("1", 100_000)]

    for {module, function} <- [{SaladUI.RadioGroup, :radio_group} | @closed], value <- junk do
      assert submitted(module, function, value) == [""]
    end
  end

  test "a group keeps the value of a box that is ticked and disabled" do
    options = [[key: "OTP", value: 1, disabled: true], {"Ecto", 2}]
    assigns = %{options: options}
    html = ~H|<.checkbox_group name="x" value={[1, 2]} options={@options} />|

    assert attrs_of(html, "[name='x[]']:is([type=text], [checked]):not([disabled])", "value") ==
             ~w(1 2)
  end

  test "a control knows which record an unedited field is of" do
    record = fn form ->
      assigns = %{form: form}
      wiring(~H|<.select field={@form[:x]} options={[1]} />|)["record"]
    end

    of = &to_form(Ecto.Changeset.cast({%{id: &1, x: nil}, %{x: :integer}}, &2, [:x]), as: :f)

    assert record.(of.(1, %{})) == record.(of.(1, %{"other" => "a"}))
    assert record.(of.(1, %{})) != record.(of.(2, %{}))
    assert record.(of.(1, %{"x" => "1"})) == nil
  end
end
