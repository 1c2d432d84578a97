defmodule SaladUI.Test.TableFilter do
  @moduledoc false
  # Fills a data table's filter form, for `SaladUI.Test`.

  import SaladUI.Test.Page

  alias Phoenix.LiveViewTest
  alias SaladUI.Test.Events

  @spec filter(struct(), String.t(), Enumerable.t()) :: Events.result()
  def filter(view, selector, changes) do
    root = root!(page(view), selector, "data-table")
    form = List.first(all(root, "form[data-part=filters]"))
    if !form, do: raise(ArgumentError, "#{selector} has no search and no filters")

    pairs =
      for input <- all(root, "form[data-part=filters] input[name], input[name][form]"),
          submits?(input),
          do: {attribute(input, "name"), attribute(input, "value") || ""}

    {filters, others} = Map.pop(params(pairs), "filters", %{})

    filters =
      for {number, filter} <- Enum.reduce(changes, filters, &change_filter(&2, &1, selector)),
          filter["value"] not in [nil, "", []],
          into: %{},
          do: {number, with_suffix(filter, form, number)}

    query = Plug.Conn.Query.encode(Map.put(others, "filters", filters))

    LiveViewTest.render_patch(
      view,
      to_string(%{URI.parse(attribute(form, "action")) | query: query})
    )
  end

  defp change_filter(filters, {field, value}, selector) do
    ordered = Enum.sort_by(filters, &String.to_integer(elem(&1, 0)))
    fields = for {_number, filter} <- ordered, do: filter["field"]
    index!(Enum.uniq(fields), field, "#{selector} filters by")

    own =
      for {number, filter} <- ordered, filter["field"] == "#{field}", do: {filter["op"], number}

    for {number, value} <- spread(own, value, field), reduce: filters do
      filters -> put_in(filters[number]["value"], param(value, filters[number]["op"]))
    end
  end

  defp spread([{">=", low}, {"<=", high} | _], {from, to}, _field), do: [{low, from}, {high, to}]
  defp spread(own, nil, _field), do: for({_op, number} <- own, do: {number, nil})

  defp spread([{op, number} | _], value, field) do
    if op == ">=" or is_tuple(value) do
      wanted = if op == ">=", do: "two bounds, {from, to}", else: "no bounds"
      raise ArgumentError, "the filter of #{field} takes #{wanted}, got: #{inspect(value)}"
    end

    [{number, value}]
  end

  defp param(value, op) when op in ~w(in == contains),
    do: Enum.map(List.wrap(value), &to_string/1)

  defp param(value, _op), do: to_string(value)

  # A day stands for its first or its last moment.
  defp with_suffix(filter, form, number) do
    op = List.first(all(form, ~s(input[name="filters[#{number}][op]"])))
    suffix = attribute(op, "data-suffix")
    if suffix, do: Map.update!(filter, "value", &(&1 <> suffix)), else: filter
  end
end
