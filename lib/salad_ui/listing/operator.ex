defmodule SaladUI.Listing.Operator do
  @moduledoc false
  # Flop's operators, as tests of the values that a row has for a field. A search has several. As in
  # SQL, `nil` passes no test but `empty`.

  alias SaladUI.Listing.Value

  @comparisons ~w(== != < <= > >=)a
  @exact ~w(like not_like like_and like_or)a
  @patterns @exact ++ ~w(=~ ilike not_ilike ilike_and ilike_or starts_with ends_with)a
  @all @comparisons ++ @patterns ++ ~w(in not_in contains not_contains empty not_empty)a

  @spec find(term()) :: atom()
  def find(name), do: Enum.find(@all, &(Atom.to_string(&1) == name))

  @doc "Whether the operator looks for text."
  @spec pattern?(atom()) :: boolean()
  def pattern?(op), do: op in @patterns

  @doc "The test, or `nil` if the param does not suit the operator, or values such as `sample`."
  @spec test(atom(), String.t() | [String.t()], term()) :: ([term()] -> boolean()) | nil
  def test(op, text, _sample) when op in [:empty, :not_empty] do
    if text in ~w(true 1 false 0) do
      wanted = if op == :empty, do: text in ~w(true 1), else: text in ~w(false 0)
      fn values -> Enum.all?(values, &(&1 in [nil, [], %{}])) == wanted end
    end
  end

  def test(op, param, _sample) when op in @patterns do
    fold = if op in @exact, do: & &1, else: &Value.fold/1
    words = param |> words(op) |> Enum.uniq() |> Enum.map(fold) |> Enum.uniq()

    if test = pattern(op, words), do: &test.(texts(&1, fold))
  end

  def test(op, param, sample) do
    if test = comparison(op, List.wrap(param), sample) do
      fn values -> Enum.any?(values, &(&1 != nil and test.(Value.key(&1)))) end
    end
  end

  defp words(text, op) when is_binary(text) and op in ~w(like_and like_or ilike_and ilike_or)a,
    do: String.split(text)

  defp words(param, _op), do: List.wrap(param)

  defp texts(values, fold), do: for(value <- values, text = text(value), do: fold.(text))

  defp text(nil), do: nil
  defp text(list) when is_list(list), do: Enum.map_join(list, " ", &text/1)
  defp text(value), do: if(String.Chars.impl_for(value), do: to_string(value))

  defp pattern(op, words) when op in [:like_and, :ilike_and],
    do: fn texts -> Enum.all?(words, fn word -> Enum.any?(texts, &(&1 =~ word)) end) end

  defp pattern(op, words) when op in [:like_or, :ilike_or] do
    any = if "" in words, do: "", else: :binary.compile_pattern(words)
    fn texts -> Enum.any?(texts, &String.contains?(&1, any)) end
  end

  defp pattern(op, [word]), do: fn texts -> Enum.any?(texts, &matches?(op, &1, word)) end
  defp pattern(_op, _words), do: nil

  defp matches?(:starts_with, text, word), do: String.starts_with?(text, word)
  defp matches?(:ends_with, text, word), do: String.ends_with?(text, word)
  defp matches?(op, text, word) when op in [:not_like, :not_ilike], do: not (text =~ word)
  defp matches?(_op, text, word), do: text =~ word

  defp comparison(op, [text], sample)
       when op in [:contains, :not_contains] and (is_list(sample) or sample == nil),
       do: comparison(if(op == :contains, do: :in, else: :not_in), [text], sample)

  # A list is among the values if any of its items is.
  defp comparison(op, texts, sample) when op in [:in, :not_in] do
    keys = keys(texts, List.first(List.wrap(sample)))
    keys && fn key -> Enum.any?(List.wrap(key), &among?(&1, keys)) == (op == :in) end
  end

  defp comparison(op, texts, [sample | _]) when op in @comparisons do
    if keys = keys(texts, sample), do: &apply(Kernel, op, [&1, keys])
  end

  defp comparison(op, [text], sample) when op in @comparisons do
    if key = Value.parse(text, sample), do: &apply(Kernel, op, [&1, key])
  end

  defp comparison(_op, _texts, _sample), do: nil

  defp keys(texts, sample) do
    keys = Enum.map(texts, &Value.parse(&1, sample))
    if nil not in keys, do: keys
  end

  # `in` would tell 1 from 1.0.
  defp among?(key, keys), do: Enum.any?(keys, &(&1 == key))
end
