defmodule SaladUI.Tables.Filters do
  @moduledoc false
  # Works out the fields of a data table's filter form: what each sends, and what it shows.

  alias SaladUI.{Choices, TableQuery}
  alias SaladUI.Listing.{Day, FlopField}

  @typedoc "One of Flop's filters. `shown` has those of the query's filters that it stands for."
  @type field :: %{
          name: String.t(),
          field: String.t(),
          op: String.t(),
          value: String.t() | [String.t()] | nil,
          text: String.t() | nil,
          suffix: String.t() | nil,
          hidden: keyword(),
          shown: [TableQuery.filter()]
        }

  @times ~w(naive_datetime naive_datetime_usec utc_datetime utc_datetime_usec)a
  @booleans %{"1" => "true", "0" => "false"}
  @utc_suffixes %{">=" => "T00:00:00Z", "<=" => "T23:59:59.999999Z"}

  @doc "The field of the search box."
  @spec search(TableQuery.t(), atom()) :: field()
  def search(query, name) do
    FlopField.check!(query.schema, name, "search", ["ilike_and"])
    field(query, name, "ilike_and", 0)
  end

  @doc "The filter of each column that has one."
  @spec columns(TableQuery.t(), [map()], String.t() | nil) :: [map()]
  def columns(query, columns, zone) do
    for {column, index} <- Enum.with_index(Enum.filter(columns, & &1[:filter])) do
      type = FlopField.type(query.schema, column.field) || query.types[column.field]
      kind = kind(column.filter, type)
      ops = ops(kind, type)
      FlopField.check!(query.schema, column.field, column.filter, ops)
      choices = choices(column[:options], type)

      # Each filter has two numbers to itself, and 0 is the search's.
      fields =
        for {op, number} <- Enum.with_index(ops, 2 * index + 1),
            do: field(query, column.field, op, number)

      fields =
        case kind do
          "choices" -> Enum.map(fields, &ticked(&1, query, column.field, choices))
          "datetime" -> Enum.map(fields, &by_day(&1, Day.zone!(zone)))
          _other -> fields
        end

      %{
        field: column.field,
        label: column.label,
        kind: kind,
        fields: fields,
        choices: choices,
        summary: summary(fields, choices)
      }
    end
  end

  # Both kinds show days, so the type decides what is sent.
  defp kind("date", type) when type in @times, do: "datetime"
  defp kind("datetime", :date), do: "date"
  defp kind(kind, _type), do: kind

  # Flop has no `in` for these two. `SaladUI.Listing.Params` turns their lists into what it has.
  defp ops("choices", :boolean), do: ["=="]
  defp ops("choices", {:array, _type}), do: ["contains"]
  defp ops("choices", _type), do: ["in"]
  defp ops("text", _type), do: ["ilike"]
  defp ops(_bounds, _type), do: [">=", "<="]

  defp choices(options, :boolean) do
    for choice <- choices(options, nil),
        do: %{choice | value: Map.get(@booleans, choice.value, choice.value)}
  end

  defp choices(options, _type), do: options |> Choices.normalize() |> Choices.flatten()

  defp field(query, name, op, number) do
    shown = Enum.filter(query.filters, &(&1.field == to_string(name) and &1.op == op))
    text = Enum.find_value(shown, &Enum.join(List.wrap(&1.value), " "))

    %{
      name: "filters[#{number}]",
      field: to_string(name),
      op: op,
      value: text,
      text: text,
      suffix: nil,
      hidden: [],
      shown: shown
    }
  end

  # Flop gives a value back in its own spelling, such as 1 for the option 1.0.
  defp ticked(field, query, name, choices) do
    spelt =
      for %{value: value} <- choices, value != "", into: %{} do
        {TableQuery.text(FlopField.cast_option!(query.schema, name, value)), value}
      end

    {shown, values} = chosen(field, query)
    values = if values != [], do: Enum.map(values, &Map.get(spelt, &1, &1))
    %{field | shown: shown, value: values}
  end

  defp chosen(%{op: "==", shown: []} = field, query) do
    either = %{field: field.field, op: "not_empty", value: "true"}
    if either in query.filters, do: {[either], ~w(true false)}, else: {[], []}
  end

  defp chosen(%{op: "contains", shown: shown}, _query), do: {shown, Enum.map(shown, & &1.value)}
  defp chosen(%{shown: [first | _] = shown}, _query), do: {shown, List.wrap(first.value)}
  defp chosen(_field, _query), do: {[], []}

  # The script completes a day in UTC by itself. Any other day is for the server to read. A bound
  # within a day, as from a link made in another zone, goes back as it came until the day changes.
  defp by_day(field, zone) do
    suffix = if zone == "Etc/UTC", do: @utc_suffixes[field.op]
    field = %{field | suffix: suffix, hidden: [zone: zone]}

    case field.value && Day.locate(field.value, field.op, zone) do
      {:edge, day} ->
        %{field | value: day, text: day}

      {:within, day, time} ->
        %{field | value: day, text: "#{day} #{time}", hidden: [zone: zone, was: field.value]}

      nil ->
        field
    end
  end

  defp summary([%{value: nil}], _choices), do: nil
  defp summary([%{value: [_, _, _ | _] = many}], _choices), do: length(many)

  defp summary([%{value: chosen}], choices),
    do: Choices.text(List.wrap(chosen), Choices.labels(choices))

  defp summary([from, to], _choices), do: range(from.text, to.text)

  defp range(nil, nil), do: nil
  defp range(from, nil), do: "≥ #{from}"
  defp range(nil, to), do: "≤ #{to}"
  defp range(from, to), do: "#{from} – #{to}"
end
