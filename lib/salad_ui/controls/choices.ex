defmodule SaladUI.Choices do
  @moduledoc "Reads the `options` and the value of a control that offers choices."

  alias SaladUI.Param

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
  def normalize(nil), do: []

  def normalize(options) do
    if !Enumerable.impl_for(options), do: bad_option!(options)
    Enum.map(options, &entry/1)
  end

  @doc "The choices of `normalize/1`, without their groups."
  @spec flatten([entry()]) :: [choice()]
  def flatten([]), do: []
  def flatten([:hr | rest]), do: flatten(rest)
  def flatten([%{choices: choices} | rest]), do: flatten(choices) ++ flatten(rest)
  def flatten([choice | rest]), do: [choice | flatten(rest)]

  @doc """
  The entries with neighbouring choices in one list, which a template can render in one loop.

      iex> SaladUI.Choices.runs([%{value: "a"}, %{value: "b"}, :hr])
      [[%{value: "a"}, %{value: "b"}], :hr]
  """
  @spec runs([entry()]) :: [[choice()] | entry()]
  def runs([]), do: []

  def runs(entries) do
    case Enum.split_while(entries, &match?(%{value: _}, &1)) do
      {[], [other | rest]} -> [other | runs(rest)]
      {choices, rest} -> [choices | runs(rest)]
    end
  end

  @doc "Each choice's label, by its value."
  @spec labels([entry()]) :: %{String.t() => String.t()}
  def labels(entries), do: Map.new(flatten(entries), &{&1.value, &1.label})

  @doc "The labels of these values alone."
  @spec labels([entry()], [String.t()]) :: %{String.t() => String.t()}
  def labels(_entries, []), do: %{}

  def labels(entries, values) do
    wanted = Map.from_keys(values, true)
    labels(for choice <- flatten(entries), is_map_key(wanted, choice.value), do: choice)
  end

  @doc "What a control shows for these values. One that has no label shows as it is."
  @spec text([String.t()], %{String.t() => String.t()}) :: String.t()
  def text(values, labels), do: Enum.map_join(values, ", ", &Map.get(labels, &1, &1))

  @doc """
  A control's value as the list of strings that is chosen. A changeset stands for its id, and so does
  a record, unless it implements `String.Chars`.

  A field's value may be any param. What cannot be a choice is left out, and so is all of a list of
  more than #{@longest} entries.

      iex> SaladUI.Choices.chosen([:a, 1, "", nil, %{id: 7}, %{"junk" => "x"}])
      ["a", "1", "7"]
  """
  @spec chosen(term()) :: [String.t()]
  def chosen(%MapSet{} = values), do: chosen(MapSet.to_list(values))
  def chosen(values) when length(values) > @longest, do: []
  def chosen(values), do: for(one <- List.wrap(values), text = text_of(one), text != "", do: text)

  @doc """
  What an option with this value submits. A `DateTime` is in UTC, as Ecto casts and stores it.

      iex> Enum.map([:a, 1.5, ~U[2027-03-01 09:00:00Z]], &SaladUI.Choices.spell/1)
      ["a", "1.5", "2027-03-01 09:00:00Z"]
  """
  @spec spell(String.Chars.t()) :: String.t()
  def spell(%DateTime{} = time), do: to_string(DateTime.shift_zone!(time, "Etc/UTC"))
  def spell(number) when is_struct(number, Decimal), do: Param.text(number)
  def spell(value), do: to_string(value)

  @doc "Those of the `chosen` values that are among these entries."
  @spec offered([String.t()], [entry()]) :: [String.t()]
  def offered(chosen, entries) do
    labels = labels(entries, chosen)
    Enum.filter(chosen, &is_map_key(labels, &1))
  end

  # After `put_assoc/3`, an association holds changesets, of the records that it drops too.
  defp text_of(%{__struct__: Ecto.Changeset} = changeset) do
    if changeset.action not in [:replace, :delete],
      do: text_of(changeset.changes[:id] || Map.get(changeset.data, :id))
  end

  defp text_of(%{id: id} = record),
    do: if(String.Chars.impl_for(record), do: to_string(record), else: text_of(id))

  # An option spells these with a space, and `SaladUI.Param` with a T.
  defp text_of(%module{} = time) when module in [DateTime, NaiveDateTime], do: spell(time)
  defp text_of(other), do: Param.text(other)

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

  defp choice(label, value, disabled),
    do: %{label: string!(label), value: value!(value), disabled: !!disabled}

  defp value!(value) when is_struct(value, DateTime) or is_struct(value, Decimal),
    do: spell(value)

  defp value!(value), do: string!(value)

  defp string!(text) when is_binary(text), do: text
  defp string!(number) when is_integer(number), do: Integer.to_string(number)

  defp string!(other) do
    if is_list(other) or !String.Chars.impl_for(other), do: bad_option!(other)
    to_string(other)
  end

  @spec bad_option!(term()) :: no_return()
  defp bad_option!(option) do
    raise ArgumentError,
          ~s(expected the attr options to be a list such as [{"Admin", :admin}], got: ) <>
            inspect(option)
  end
end
