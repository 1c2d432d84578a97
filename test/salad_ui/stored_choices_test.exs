defmodule SaladUI.StoredChoicesTest do
  use SaladUI.ComponentCase, async: true

  defp options(html),
    do: html |> attrs_of("[data-component]", "data-options") |> hd() |> Jason.decode!()

  defp changed(params) do
    {%{room: "attic"}, %{room: :string}}
    |> Ecto.Changeset.cast(params, [:room])
    |> to_form(as: :f)
  end

  defp rooms(form, attrs \\ []) do
    assigns = %{form: form, attrs: attrs}

    ~H"""
    <.select field={@form[:room]} options={~w(east west)} {@attrs} />
    """
  end

  test "a stored choice has an item of its own, with the app's label if there is one" do
    assert texts(rooms(changed(%{})), "[data-part=value-text]") == ["attic (not on offer)"]

    named = rooms(changed(%{"room" => "attic"}), "chosen-options": [{"<b>Attic", "attic"}])
    assert texts(named, "[data-part=item]") == ["east", "west", "<b>Attic (not on offer)"]
    assert attrs_of(named, "[data-field]", "value") == ["attic"]
    assert options(named)["unlisted"] == ["attic"]
  end

  test "a choice that the user sent, and that has no option now, was withdrawn unless it is named" do
    html = rooms(changed(%{"room" => "north"}))
    assert attrs_of(html, "[data-field]", "value") == [""]
    assert texts(html, "[data-part=item]") == ~w(east west)

    named = rooms(changed(%{"room" => "north"}), "chosen-options": [North: "north"])
    assert attrs_of(named, "[data-field]", "value") == ["north"]
  end

  test "every box of a stored choice is a field that is ticked" do
    assigns = %{}

    html = ~H"""
    <.radio_group name="room" value="attic" options={~w(east)} required />
    <.checkbox_group name="days" value={[1, 6]} options={[1, 2]} />
    """

    assert attrs_of(html, "[name][checked]", "value") == ~w(attic 1 6)
  end

  test "a combobox marks a stored choice without listing it, unless any value may be right" do
    assigns = %{named: [{"Attic", "attic"}]}

    html = ~H"""
    <.combobox id="a" name="a" value="attic" options={~w(east)} />
    <.combobox id="b" name="b" value="attic" options={~w(east)} chosen-options={@named} />
    <.combobox id="c" name="c" value="attic" options={~w(east)} chosen-options={@named} on-search="x" />
    """

    assert attrs_of(html, "[data-part=input]", "value") ==
             ["attic (not on offer)", "Attic (not on offer)", "Attic"]

    assert attrs_of(html, "[data-field]", "value") == ~w(attic attic attic)
    assert texts(html, "[data-part=item]") == ~w(east east east)
  end

  test "a long list stays as it is, and leaves the value to its script" do
    assigns = %{}
    html = ~H|<.select name="n" value="0" options={1..2001} chosen-options={[None: 0]} />|
    assert attrs_of(html, "[data-field]", "value") == ["0"]
    assert options(html)["chosen_labels"] == %{"0" => "None"}
    refute options(html)["unlisted"]
  end
end
