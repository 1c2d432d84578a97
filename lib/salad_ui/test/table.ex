defmodule SaladUI.Test.Table do
  @moduledoc false
  # Drives a data table, for `SaladUI.Test`.

  import SaladUI.Test.Page

  alias Phoenix.LiveViewTest
  alias SaladUI.Test.Events

  @spec keys(struct(), String.t()) :: [String.t()]
  def keys(view, selector), do: row_keys(table!(view, selector))

  defp row_keys(root), do: for(row <- all(root, "tr[data-key]"), do: attribute(row, "data-key"))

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

  @spec bulk_action(struct(), String.t(), String.t(), list() | :all) :: Events.result()
  def bulk_action(view, selector, label, rows) do
    root = table!(view, selector)

    button =
      labelled!(root, "[data-part=bulk-trigger]", label, "#{selector} has the bulk actions")

    Events.fire(view, selector, "select", selection(root, rows), button)
  end

  defp selection(root, :all) do
    case {json(root, "data-options"), row_keys(root)} do
      {_options, []} ->
        raise ArgumentError, "the table has no rows to select"

      {%{"total" => total} = options, _keys} ->
        %{count: total, all: true, except: [], filters: options["filters"] || []}

      # With no total, the browser offers no more than the page.
      {_options, keys} ->
        selection(root, keys)
    end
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
