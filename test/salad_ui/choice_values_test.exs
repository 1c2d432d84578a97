defmodule SaladUI.ChoiceValuesTest do
  @moduledoc "An option whose value is no text is chosen by a stored value, and casts back to it."

  use SaladUI.ComponentCase, async: true

  @oslo DateTime.new!(~D[2027-03-01], ~T[15:00:00], "Europe/Oslo", Tz.TimeZoneDatabase)

  @values [
    {:utc_datetime, ~U[2027-03-01 14:00:00Z], ~U[2027-03-01 14:00:00Z]},
    {:utc_datetime, @oslo, ~U[2027-03-01 14:00:00Z]},
    {:naive_datetime, ~N[2027-03-01 14:00:00], ~N[2027-03-01 14:00:00]},
    {:decimal, Decimal.new("1E+3"), Decimal.new("1000")}
  ]

  test "in each control that takes options" do
    controls = [
      &select/1,
      &combobox/1,
      &listbox/1,
      &radio_group/1,
      &toggle_group/1,
      &checkbox_group/1
    ]

    for control <- controls, {type, offered, stored} <- @values, value <- [offered, stored] do
      html =
        control.(%{name: "at", options: [Afternoon: offered], value: value, __changed__: nil})

      assert [item] = html |> attrs_of("[data-value]", "data-value") |> Enum.uniq()
      assert item in attrs_of(html, "[name]:is([type=text], [checked])", "value")
      assert Ecto.Type.cast(type, item) == {:ok, stored}
    end
  end

  test "in items that are written out" do
    for {_type, offered, stored} <- @values do
      assigns = %{value: offered}

      html = ~H"""
      <.select_item value={@value}>A</.select_item>
      <.combobox_item value={@value}>A</.combobox_item>
      <.listbox_item value={@value}>A</.listbox_item>
      <.radio_group_item value={@value} />
      <.toggle_group_item value={@value}>A</.toggle_group_item>
      """

      assert Enum.uniq(attrs_of(html, "[data-value]", "data-value")) ==
               SaladUI.Choices.chosen(stored)
    end
  end
end
