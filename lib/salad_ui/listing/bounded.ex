defmodule SaladUI.Listing.Bounded do
  @moduledoc false
  # Makes a table's params fit for Flop, as far as that can be done without the schema.

  alias SaladUI.Listing.{Operator, Params}

  @bigint_limit 2 ** 63

  @spec params(term()) :: term()
  def params(%{"filters" => param} = params) do
    filters = if Params.filters?(param), do: filters(param), else: params(param)
    params |> Map.delete("filters") |> params() |> Map.put("filters", filters)
  end

  def params(%{"op" => _op, "value" => _value} = filter), do: filter(filter)

  def params(%{"page" => page} = params) when byte_size(page) > 12,
    do: params(%{params | "page" => ""})

  def params(%{} = params), do: Map.new(params, fn {key, value} -> {key, params(value)} end)
  def params(list) when is_list(list), do: Enum.map(list, &params/1)
  def params(text) when is_binary(text), do: String.replace(text, ~r/\A[+-]?\d{19,}\z/, "")
  def params(other), do: other

  defp filters(param) when is_list(param), do: Enum.map(Params.filters(param), &filter/1)

  defp filters(by_index) do
    for {filter, index} <- Enum.with_index(Params.filters(by_index)),
        into: %{},
        do: {Integer.to_string(index), filter(filter)}
  end

  defp filter(%{"value" => value} = filter) do
    op = filter["op"]

    cond do
      Operator.pattern?(Operator.find(op)) -> filter
      op in ~w(< <= > >=) -> %{filter | "value" => value |> leading_zero() |> within_bigint()}
      true -> %{filter | "value" => within_bigint(value)}
    end
  end

  defp filter(other), do: other

  defp leading_zero(text) when is_binary(text),
    do: String.replace(text, ~r/\A(-?)(\.\d+)\z/, "\\g{1}0\\2")

  defp leading_zero(other), do: other

  defp within_bigint(values) when is_list(values), do: Enum.map(values, &within_bigint/1)

  defp within_bigint(text) when byte_size(text) in 19..20 do
    case Integer.parse(text) do
      {number, ""} when abs(number) >= @bigint_limit -> ""
      _other -> text
    end
  end

  defp within_bigint(other), do: params(other)
end
