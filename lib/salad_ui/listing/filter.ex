defmodule SaladUI.Listing.Filter do
  @moduledoc false
  # Applies Flop's `filters` param to a list.

  alias SaladUI.Listing.Value

  @most 20
  @ops Map.new(~w(== != < <= > >= in not_in ilike ilike_and)a, &{Atom.to_string(&1), &1})

  @doc "The rows that match, and the filters that could be read."
  @spec run(list(), term(), keyword()) :: {list(), [map()]}
  def run(rows, param, opts) do
    fields = if opts[:search] == [], do: opts[:filterable], else: [:search | opts[:filterable]]

    tests =
      for %{"field" => name, "value" => value} = entry <- Enum.take(entries(param), @most),
          field = Enum.find(fields, &(Atom.to_string(&1) == name)),
          op = @ops[entry["op"] || "=="],
          read = reader(field, opts[:search]),
          test = test(op, texts(value), Enum.find_value(rows, read)),
          do: {%{field: field, op: op, value: value}, &test.(read.(&1))}

    {filters, tests} = Enum.unzip(tests)
    {Enum.filter(rows, fn row -> Enum.all?(tests, & &1.(row)) end), filters}
  end

  defp entries(%{} = by_index), do: Map.values(by_index)
  defp entries(other), do: List.wrap(other)

  defp texts(value) do
    values = List.wrap(value)
    if Enum.all?(values, &(is_binary(&1) and String.valid?(&1))), do: values -- [""], else: []
  end

  defp reader(:search, [_ | _] = fields),
    do: fn row -> Enum.map_join(fields, " ", &Map.fetch!(row, &1)) end

  defp reader(field, _search), do: &Map.fetch!(&1, field)

  defp test(:ilike, [text], _sample), do: containing([text])
  defp test(:ilike_and, [text], _sample), do: containing(String.split(text))

  defp test(op, [_ | _] = texts, sample) when op in [:in, :not_in] do
    keys = for text <- texts, key = Value.parse(text, sample), do: key
    among? = fn value -> Enum.any?(keys, &(&1 == value)) end
    if keys != [], do: &(&1 != nil and among?.(Value.key(&1)) == (op == :in))
  end

  defp test(op, [text], sample) do
    if key = Value.parse(text, sample),
      do: &(&1 != nil and apply(Kernel, op, [Value.key(&1), key]))
  end

  defp test(_op, _texts, _sample), do: nil

  defp containing(words) do
    words = Enum.map(words, &Value.fold/1)

    fn value ->
      text = if String.Chars.impl_for(value), do: Value.fold(to_string(value)), else: ""
      Enum.all?(words, &String.contains?(text, &1))
    end
  end
end
