defmodule SaladUI.Listing.Order do
  @moduledoc false
  # Applies Flop's `order_by` and `order_directions` params to a list.

  alias SaladUI.Listing.Value

  @most 10
  @descending ~w(desc desc_nulls_first desc_nulls_last)a
  @directions @descending ++ ~w(asc asc_nulls_first asc_nulls_last)a

  @doc "The order that the params ask for. A table's links repeat the default one, sortable or not."
  @spec read(map(), [atom()], keyword()) :: keyword()
  def read(params, sortable, default) do
    directions = List.wrap(params["order_directions"])

    asked =
      for {name, index} <- Enum.with_index(Enum.take(List.wrap(params["order_by"]), @most)),
          field = named(sortable ++ Keyword.values(default), name),
          do: {named(@directions, Enum.at(directions, index)) || :asc, field}

    allowed = Enum.filter(asked, fn {_direction, field} -> field in sortable end)
    if asked == default or allowed == [], do: default, else: allowed
  end

  # The sort is stable, so the last key goes first.
  @spec sort(list(), keyword()) :: list()
  def sort(rows, order) do
    List.foldr(order, rows, fn {direction, field}, rows ->
      {empty, filled} = Enum.split_with(rows, &is_nil(Map.fetch!(&1, field)))
      way = if direction in @descending, do: :desc, else: :asc
      sorted = Enum.sort_by(filled, &Value.key(Map.fetch!(&1, field)), way)

      if direction in [:asc_nulls_first, :desc_nulls_first],
        do: empty ++ sorted,
        else: sorted ++ empty
    end)
  end

  defp named(atoms, name), do: Enum.find(atoms, &(Atom.to_string(&1) == name))
end
