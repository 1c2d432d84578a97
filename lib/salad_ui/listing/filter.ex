defmodule SaladUI.Listing.Filter do
  @moduledoc false
  # Applies Flop's `filters` param to a list.

  alias SaladUI.Listing.{Operator, Params}
  alias SaladUI.Param

  @most 20

  @doc "The rows that match, and the filters that could be read."
  @spec run(list(), term(), keyword()) :: {list(), [map()]}
  def run(rows, param, opts) do
    read =
      for entry <- Enum.take(Params.filters(param), @most),
          {:ok, filter, test} <- [read(entry, rows, opts)],
          do: {filter, test}

    {filters, tests} = Enum.unzip(read)
    {matching(rows, tests), filters}
  end

  @doc "The rows that match the filters of all these params. It raises unless it can apply each."
  @spec run!(list(), [term()], keyword()) :: list()
  def run!(rows, params, opts) do
    tests =
      for param <- params, entry <- Params.filters!(param, @most) do
        case read(entry, rows, opts) do
          {:ok, _filter, test} -> test
          {:error, reason} -> Params.refuse!(entry, reason)
        end
      end

    matching(rows, tests)
  end

  @doc "The types of those fields whose filter's form depends on it, in Ecto's words."
  @spec types(list(), [atom()]) :: %{atom() => term()}
  def types(rows, fields) do
    for field <- fields, type = type(sample(rows, field)), into: %{}, do: {field, type}
  end

  defp type(%Date{}), do: :date
  defp type(%DateTime{}), do: :utc_datetime_usec
  defp type(%NaiveDateTime{}), do: :naive_datetime_usec
  defp type(list) when is_list(list), do: {:array, :any}
  defp type(_other), do: nil

  defp matching(rows, tests), do: Enum.filter(rows, fn row -> Enum.all?(tests, & &1.(row)) end)

  defp read(%{"field" => name, "value" => value} = entry, rows, opts) do
    with {:ok, field, parts} <- field(name, opts),
         {:ok, op} <- ok(Operator.find(entry["op"] || "=="), "Flop has no such operator"),
         param = text(value),
         test = param && Operator.test(op, param, sample(rows, hd(parts))),
         {:ok, test} <- ok(test, "its value does not suit the field or the operator") do
      {:ok, %{field: field, op: op, value: value},
       fn row -> test.(Enum.map(parts, &Map.fetch!(row, &1))) end}
    end
  end

  defp read(_entry, _rows, _opts), do: {:error, "it has no field"}

  defp field(name, opts) do
    cond do
      name == "search" and opts[:search] != [] -> {:ok, :search, opts[:search]}
      field = Enum.find(opts[:filterable], &(Atom.to_string(&1) == name)) -> {:ok, field, [field]}
      true -> {:error, "the options :filterable and :search do not offer its field"}
    end
  end

  defp ok(nil, reason), do: {:error, reason}
  defp ok(value, _reason), do: {:ok, value}

  defp text(values) when is_list(values) do
    texts = Enum.map(values, &Param.text/1)
    if "" not in texts, do: texts
  end

  defp text(value), do: with("" <- Param.text(value), do: nil)

  # The first value that shows the field's type.
  defp sample(rows, field) do
    values = Stream.map(rows, &Map.get(&1, field))
    Enum.find(values, &(&1 not in [nil, []])) || Enum.find(values, &(&1 != nil))
  end
end
