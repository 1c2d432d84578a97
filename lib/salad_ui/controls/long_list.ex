defmodule SaladUI.LongList do
  @moduledoc "Sends thousands of options as data, for the script to draw those that are in sight."

  use Phoenix.Component

  alias SaladUI.Choices

  @most_as_markup 2_000
  @most 100_000

  @doc "Whether there are more than #{@most_as_markup} choices. Raises on more than #{@most}."
  @spec long?([Choices.entry()]) :: boolean()
  def long?(entries) do
    case length(Choices.flatten(entries)) do
      count when count > @most ->
        raise ArgumentError,
              "expected the attr options to have at most #{@most} choices, got #{count}. " <>
                "For more, use a combobox that searches on the server, with on-search"

      count ->
        count > @most_as_markup
    end
  end

  @doc """
  Renders the data, and the element that gets the rows. Its parent must be the one that scrolls.

  The slot holds the empty elements to copy, in this order: an item, a group, a group's heading
  and, if `entries` has any `:hr`, a line.
  """
  attr :id, :string, required: true
  attr :entries, :list, required: true
  slot :inner_block, required: true

  def long_list(assigns) do
    ~H"""
    <div
      id={"#{@id}-rows"}
      phx-update="ignore"
      data-choices={Jason.encode!(Enum.map(Choices.flatten(@entries), &row/1))}
      data-breaks={Jason.encode!(breaks(@entries, 0))}
    >
      <template>{render_slot(@inner_block)}</template>
    </div>
    """
  end

  defp row(%{disabled: true} = choice), do: [choice.label, choice.value, true]
  defp row(choice), do: [choice.label, choice.value]

  # Where each line and group begins. As in a native select, groups do not nest.
  defp breaks([], _index), do: []
  defp breaks([:hr | rest], index), do: [[index] | breaks(rest, index)]

  defp breaks([%{group: name, choices: choices} | rest], index) do
    case length(Choices.flatten(choices)) do
      0 -> breaks(rest, index)
      size -> [[index, size, name] | breaks(rest, index + size)]
    end
  end

  defp breaks([_choice | rest], index), do: breaks(rest, index + 1)
end
