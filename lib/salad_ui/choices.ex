defmodule SaladUI.Choices do
  @moduledoc "Reads the `options` and the value of a control that offers choices."

  @longest 10_000

  @type choice :: %{label: String.t(), value: String.t(), disabled: boolean()}
  @type entry :: choice() | %{group: String.t(), choices: [choice()]} | :hr

  @doc """
  Takes options in the shapes of `Phoenix.HTML.Form.options_for_select/2`, and maps with `:label`
  and `:value`.

      iex> SaladUI.Choices.normalize([{"Admin", :admin}, [key: "Guest", value: 2, disabled: true]])
      [%{label: "Admin", value: "admin", disabled: false}, %{label: "Guest", value: "2", disabled: true}]

      iex> SaladUI.Choices.normalize(Europe: ["Oslo"])
      [%{group: "Europe", choices: [%{label: "Oslo", value: "Oslo", disabled: false}]}]
  """
  @spec normalize(Enumerable.t() | nil) :: [entry()]
  def normalize(options) do
    if options != nil and !Enumerable.impl_for(options), do: bad_option!(options)
    Enum.map(options || [], &entry/1)
  end

  @doc "The choices of `normalize/1`, without their groups."
  @spec flatten([entry()]) :: [choice()]
  def flatten(entries) do
    Enum.flat_map(entries, fn
      %{choices: choices} -> flatten(choices)
      :hr -> []
      choice -> [choice]
    end)
  end

  @doc "Each choice's label, by its value."
  @spec labels([entry()]) :: %{String.t() => String.t()}
  def labels(entries), do: Map.new(flatten(entries), &{&1.value, &1.label})

  @doc "What a control shows for these values. One that has no label shows as it is."
  @spec text([String.t()], %{String.t() => String.t()}) :: String.t()
  def text(values, labels), do: Enum.map_join(values, ", ", &Map.get(labels, &1, &1))

  @doc """
  A control's value as the list of strings that is chosen. A record or a changeset stands for its id.

  A field's value may be any param. What cannot be a choice is left out, and so is all of a list of
  more than #{@longest} entries.

      iex> SaladUI.Choices.chosen([:a, 1, "", nil, %{id: 7}, %{"junk" => "x"}])
      ["a", "1", "7"]
  """
  @spec chosen(term()) :: [String.t()]
  def chosen(%MapSet{} = values), do: chosen(MapSet.to_list(values))
  def chosen(values) when length(values) > @longest, do: []
  def chosen(values), do: for(one <- List.wrap(values), text = text_of(one), text != "", do: text)

  @doc "Those of the `chosen` values that are among these entries."
  @spec offered([String.t()], [entry()]) :: [String.t()]
  def offered([], _entries), do: []

  def offered(chosen, entries) do
    values = MapSet.new(flatten(entries), & &1.value)
    Enum.filter(chosen, &(&1 in values))
  end

  defp text_of(text) when is_binary(text), do: String.valid?(text) && text
  defp text_of(list) when is_list(list), do: nil

  # After `put_assoc/3`, an association holds changesets, of the records that it drops too.
  defp text_of(%{__struct__: Ecto.Changeset} = changeset) do
    if changeset.action not in [:replace, :delete],
      do: text_of(changeset.changes[:id] || Map.get(changeset.data, :id))
  end

  defp text_of(%{id: id} = record) when not is_nil(id) or not is_struct(record), do: text_of(id)
  defp text_of(other), do: String.Chars.impl_for(other) && to_string(other)

  defp entry(hr) when hr in [:hr, {:hr, nil}], do: :hr

  defp entry({group, options})
       when is_list(options) or (is_map(options) and not is_struct(options)),
       do: %{group: to_string(group), choices: normalize(options)}

  defp entry({label, value}), do: choice(label, value, false)
  defp entry([{key, _} | _] = option) when is_atom(key), do: entry(Map.new(option))
  defp entry(%{key: label, value: value} = option), do: choice(label, value, option[:disabled])

  defp entry(%{label: label, value: value} = option),
    do: choice(label, value, Map.get(option, :disabled))

  defp entry(value), do: choice(value, value, false)

  defp choice(label, value, disabled) do
    for text <- [label, value],
        is_list(text) or !String.Chars.impl_for(text),
        do: bad_option!(text)

    %{label: to_string(label), value: to_string(value), disabled: !!disabled}
  end

  @spec bad_option!(term()) :: no_return()
  defp bad_option!(option) do
    raise ArgumentError,
          ~s(expected the attr options to be a list such as [{"Admin", :admin}], got: ) <>
            inspect(option)
  end
end
