defmodule SaladUI.Test.Table do
  @moduledoc false
  # Drives a data table, for `SaladUI.Test`.

  import SaladUI.Test.Page

  alias Phoenix.LiveViewTest
  alias SaladUI.Test.Events

  @spec keys(struct(), String.t()) :: [String.t()]
  def keys(view, selector) do
    for row <- all(table!(view, selector), "tr[data-key]"), do: attribute(row, "data-key")
  end

  @spec sort(struct(), String.t(), String.t()) :: Events.result()
  def sort(view, selector, label) do
    link =
      labelled!(
        table!(view, selector),
        "th > a[href]:not([data-part])",
        label,
        "#{selector} sorts by"
      )

    LiveViewTest.render_patch(view, attribute(link, "href"))
  end

  @spec filter(struct(), String.t(), Enumerable.t()) :: Events.result()
  def filter(view, selector, changes) do
    root = table!(view, selector)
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
    LiveViewTest.render_patch(view, "#{attribute(form, "action")}?#{query}")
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

  defp param(value, "in"), do: Enum.map(List.wrap(value), &to_string/1)
  defp param(value, _op), do: to_string(value)

  # A day stands for its first or its last moment.
  defp with_suffix(filter, form, number) do
    op = List.first(all(form, ~s(input[name="filters[#{number}][op]"])))
    suffix = attribute(op, "data-suffix")
    if suffix, do: Map.update!(filter, "value", &(&1 <> suffix)), else: filter
  end

  @spec bulk_action(struct(), String.t(), String.t(), list() | :all) :: Events.result()
  def bulk_action(view, selector, label, rows) do
    root = table!(view, selector)

    button =
      labelled!(root, "[data-part=bulk-trigger]", label, "#{selector} has the bulk actions")

    Events.fire(view, selector, "select", selection(root, rows), button)
  end

  defp selection(root, :all) do
    options = json(root, "data-options")
    %{count: options["total"], all: true, except: [], filters: options["filters"] || []}
  end

  defp selection(_root, [_ | _] = keys),
    do: %{count: length(keys), ids: Enum.map(keys, &to_string/1)}

  defp selection(_root, other),
    do: raise(ArgumentError, "expected the keys of some rows, or :all, got: #{inspect(other)}")

  @spec row_action(struct(), String.t(), String.t(), term()) :: Events.result()
  def row_action(view, selector, label, key) do
    index!(keys(view, selector), key, "#{selector} shows the rows")
    menu = ":is(#{selector}) > [data-component=dropdown-menu]"
    items = "#{menu} [data-part=item]:not([data-disabled])"
    item = labelled!(page(view), items, label, "the menu of #{selector} offers")
    id = to_string(key)

    if Events.handles?(item, "item-selected") do
      Events.fire(view, menu, "item-selected", %{id: id}, item)
    else
      exact = ~r/\A\s*#{Regex.escape(label)}\s*\z/
      view |> LiveViewTest.element(items, exact) |> LiveViewTest.render_click(%{"id" => id})
    end
  end

  defp table!(view, selector), do: root!(page(view), selector, "data-table")

  defp labelled!(root, selector, label, subject) do
    nodes = all(root, selector)
    Enum.at(nodes, index!(Enum.map(nodes, &text/1), label, subject))
  end
end
