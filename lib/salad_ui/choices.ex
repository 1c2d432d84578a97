defmodule SaladUI.Choices do
  @moduledoc "Reads the `options` and the value of a control that offers choices."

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
  A control's value as the list of strings that is chosen.

      iex> SaladUI.Choices.chosen([:a, 1, "", nil])
      ["a", "1"]
  """
  @spec chosen(term()) :: [String.t()]
  def chosen(value), do: for(one <- List.wrap(value), one not in [nil, ""], do: to_string(one))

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
