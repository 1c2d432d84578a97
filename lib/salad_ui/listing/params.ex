defmodule SaladUI.Listing.Params do
  @moduledoc false
  # Turns the `filters` param of a data table's form into filters that Flop has, with no need to
  # know the fields' types.

  alias SaladUI.Listing.Day

  @type entry :: %{String.t() => term()}

  @doc "The filters that have a value. A form that is sent with no script has the others too."
  @spec filters(term()) :: [entry()]
  def filters(param), do: Enum.flat_map(entries(param), &read/1)

  @doc "As `filters/1`, but it raises where that would leave one out, and for more than `most`."
  @spec filters!(term(), pos_integer()) :: [entry()]
  def filters!(param, most) do
    filters = Enum.flat_map(entries(param), &with([] <- read(&1), do: refuse!(&1, "it is blank")))

    if length(filters) > most,
      do: raise(ArgumentError, "cannot apply #{length(filters)} filters: the limit is #{most}")

    filters
  end

  @doc "Whether a param is in Flop's shape. An app may have one of its own with the same name."
  @spec filters?(term()) :: boolean()
  def filters?(param), do: Enum.any?(entries(param), &match?(%{"field" => _}, &1))

  @doc "The params of the filters that a meta has."
  @spec of_meta(map()) :: [entry()]
  def of_meta(%{flop: %{filters: filters}}) do
    for %{field: field, op: op, value: value} <- filters || [],
        value != nil,
        do: %{"field" => to_string(field), "op" => to_string(op), "value" => value}
  end

  @spec refuse!(term(), String.t()) :: no_return()
  def refuse!(entry, reason),
    do: raise(ArgumentError, "cannot apply the filter #{inspect(entry)}: #{reason}")

  # The shorter index is the smaller number.
  defp entries(%{} = by_index) do
    for {_index, entry} <- Enum.sort_by(by_index, &{byte_size("#{elem(&1, 0)}"), elem(&1, 0)}),
        do: entry
  end

  defp entries(other), do: List.wrap(other)

  defp read(%{"value" => value} = entry) do
    values = Enum.reject(List.wrap(value), &blank?/1)

    cond do
      values == [] or not Enum.all?(values, &storable?/1) -> []
      is_list(value) -> list(%{entry | "value" => values})
      true -> [single(entry)]
    end
  end

  # A filter that the app has added, with atoms for keys.
  defp read(%{value: _value} = entry), do: [entry]
  defp read(_other), do: []

  defp blank?(value), do: value == nil or (is_binary(value) and String.trim(value) == "")

  defp storable?(text) when is_binary(text),
    do: String.valid?(text) and not String.contains?(text, <<0>>)

  defp storable?(_other), do: true

  # The ticked choices of an array, and of a boolean.
  defp list(%{"op" => "contains", "value" => values} = entry),
    do: for(value <- Enum.uniq(values), do: %{entry | "value" => value})

  defp list(%{"op" => "==", "value" => values} = entry) do
    case Enum.sort(values) do
      [one] when one in ~w(true false) -> [%{entry | "value" => one}]
      ~w(false true) -> [%{entry | "op" => "not_empty", "value" => "true"}]
      _others -> [entry]
    end
  end

  defp list(entry), do: [entry]

  # A day on the clocks of `zone`. `was` is the bound that the form showed as a day.
  defp single(%{"zone" => zone, "op" => op, "value" => value} = entry)
       when is_binary(zone) and is_binary(value) do
    {was, day} = {entry["was"], String.slice(value, 0, 10)}
    kept? = is_binary(was) and match?({:within, ^day, _time}, Day.locate(was, op, zone))
    bound = if kept?, do: was, else: Day.bound(value, op, zone)
    Map.drop(%{entry | "value" => bound || value}, ~w(zone was))
  end

  defp single(entry), do: entry
end
