defmodule SaladUI.Test.Sortable do
  @moduledoc false
  # Moves an item of a sortable list, for `SaladUI.Test`.

  import SaladUI.Test.Page

  alias SaladUI.Test.Events

  @spec move(struct(), String.t(), term(), non_neg_integer(), String.t()) :: Events.result()
  def move(view, selector, value, index, to) do
    page = page(view)
    [source, target] = for list <- [selector, to], do: root!(page, list, "sortable")
    check_lists!(source, target, selector, to)
    old_index = index!(values(page, selector), value, "#{selector} has the items")
    check_item!(page, selector, old_index, value)
    value = to_string(value)
    others = values(page, to) -- if(same?(source, target), do: [value], else: [])

    if index not in 0..length(others)//1,
      do:
        raise(
          ArgumentError,
          "expected an index from 0 to #{length(others)}, got: #{inspect(index)}"
        )

    order = List.insert_at(others, index, value)
    input = page |> all("#{items(selector)} > input[type=hidden]") |> Enum.at(old_index)
    ids = %{from: attribute(source, "id"), to: attribute(target, "id")}
    payload = Map.merge(ids, %{value: value, oldIndex: old_index, index: index, values: order})

    name = attribute(input, "name")

    if name && same?(source, target) do
      view
      |> change("form:has(#{selector})", name, Enum.map(order, &{name, &1}))
      |> Events.notify(view, selector, "move", payload)
    else
      Events.fire(view, selector, "move", payload)
    end
  end

  defp check_lists!(source, target, selector, to) do
    [group, other] = for root <- [source, target], do: json(root, "data-options")["group"]

    if attribute(source, "data-disabled") || attribute(target, "data-disabled"),
      do: raise(ArgumentError, "a disabled list takes no move, from #{selector} to #{to}")

    if not same?(source, target) and (group == nil or group != other),
      do: raise(ArgumentError, "#{selector} and #{to} are not in the same group")
  end

  defp check_item!(page, selector, index, value) do
    handle = page |> all("#{items(selector)} > [data-part=handle]") |> Enum.at(index)

    if attribute(handle, "disabled"),
      do: raise(ArgumentError, "the item #{inspect(value)} of #{selector} is disabled")
  end

  defp same?(source, target), do: attribute(source, "id") == attribute(target, "id")
  defp items(selector), do: ":is(#{selector}) > [data-part=list] > [data-part=item]"

  defp values(page, list),
    do: for(item <- all(page, items(list)), do: attribute(item, "data-value"))
end
