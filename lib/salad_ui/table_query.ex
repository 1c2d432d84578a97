defmodule SaladUI.TableQuery do
  @moduledoc false
  # What a table shows, read from a `Flop.Meta` or a `SaladUI.Listing`, and the URLs that change it.

  defstruct [:path, :extra, :page, :size, :total, :previous, :next, order: [], filters: []]

  @type filter :: %{field: String.t(), op: String.t(), value: String.t() | [String.t()]}
  @type t :: %__MODULE__{}

  @flop_params ~w(filters order_by order_directions page page_size limit offset first last after before)

  @spec new(map() | nil, String.t() | nil) :: t()
  def new(nil, _path), do: %__MODULE__{path: "", extra: []}

  def new(%{flop: flop} = meta, path) when is_binary(path) do
    [path | query] = String.split(path, "?", parts: 2)

    %__MODULE__{
      path: path,
      extra: Enum.reject(URI.query_decoder(Enum.join(query)), &flop_param?/1),
      order: order(flop),
      filters: Enum.flat_map(flop.filters || [], &filter/1),
      page: meta.current_page,
      size: meta.page_size,
      total: meta.total_count,
      previous: Map.get(meta, :has_previous_page?) && Map.get(meta, :start_cursor),
      next: meta.has_next_page? && (Map.get(meta, :end_cursor) || true)
    }
  end

  def new(%{flop: _}, path) do
    raise ArgumentError,
          ~s(expected a data table with meta to have a path, such as "/users", got: #{inspect(path)})
  end

  def new(other, _path) do
    raise ArgumentError,
          "expected the attr meta to be a Flop.Meta or a SaladUI.Listing, got: #{inspect(other)}"
  end

  @doc "The value of the filter with this field and operator."
  @spec value(t(), atom(), String.t()) :: String.t() | [String.t()] | nil
  def value(query, field, op) do
    Enum.find_value(query.filters, &(&1.field == to_string(field) and &1.op == op and &1.value))
  end

  @doc "`:asc` or `:desc`, if the rows are sorted by this field first."
  @spec direction(t(), atom()) :: :asc | :desc | nil
  def direction(%{order: [{field, direction} | _]}, field),
    do: if(direction in ~w(desc desc_nulls_first desc_nulls_last)a, do: :desc, else: :asc)

  def direction(_query, _field), do: nil

  @doc "The URL that sorts by a field, or turns its order. The last key stays, to break ties."
  @spec sort_url(t(), atom()) :: String.t()
  def sort_url(query, field) do
    direction = if direction(query, field) == :asc, do: :desc, else: :asc
    order = [{field, direction} | query.order |> Enum.take(-1) |> Keyword.delete(field)]
    url(%{query | order: order}, size_params(query))
  end

  @spec page_url(t(), pos_integer()) :: String.t()
  def page_url(query, 1), do: url(query, size_params(query))
  def page_url(query, page), do: url(query, [page: page] ++ size_params(query))

  @doc "The URL of a neighbouring page under cursor pagination, if there is one."
  @spec cursor_url(t(), :previous | :next) :: String.t() | nil
  def cursor_url(%{previous: cursor} = query, :previous) when is_binary(cursor),
    do: url(query, last: query.size, before: cursor)

  def cursor_url(%{next: cursor} = query, :next) when is_binary(cursor),
    do: url(query, first: query.size, after: cursor)

  def cursor_url(_query, _side), do: nil

  @doc "The params that a form must carry along: all but the page, its size, and the filters."
  @spec kept_params(t()) :: [{String.t(), String.t()}]
  def kept_params(query) do
    query.extra ++
      for({field, _} <- query.order, do: {"order_by[]", to_string(field)}) ++
      for {_, direction} <- query.order, do: {"order_directions[]", to_string(direction)}
  end

  @doc "The param that holds the size of a page. Flop refuses a mix of kinds of pagination."
  @spec size_param(t()) :: String.t()
  def size_param(query), do: if(query.page, do: "page_size", else: "first")

  @doc "The params of filters, numbered from `first`."
  @spec filter_params([filter()], non_neg_integer()) :: [{String.t(), String.t()}]
  def filter_params(filters, first \\ 0) do
    for {filter, index} <- Enum.with_index(filters, first),
        key <- [:field, :op, :value],
        text <- List.wrap(filter[key]),
        do: {"filters[#{index}][#{key}]#{if is_list(filter[key]), do: "[]"}", text}
  end

  defp url(query, paging) do
    case URI.encode_query(kept_params(query) ++ filter_params(query.filters) ++ paging) do
      "" -> query.path
      params -> "#{query.path}?#{params}"
    end
  end

  defp size_params(query), do: if(query.size, do: [{size_param(query), query.size}], else: [])

  defp flop_param?({name, _value}), do: hd(String.split(name, "[")) in @flop_params

  defp order(flop) do
    for {field, index} <- Enum.with_index(flop.order_by || []),
        do: {field, Enum.at(flop.order_directions || [], index) || :asc}
  end

  defp filter(%{value: none}) when none in [nil, "", []], do: []

  defp filter(%{field: field, op: op, value: value}),
    do: [%{field: to_string(field), op: to_string(op), value: text(value)}]

  defp text(values) when is_list(values), do: Enum.map(values, &text/1)
  defp text(%type{} = time) when type in [DateTime, NaiveDateTime], do: type.to_iso8601(time)
  defp text(value), do: to_string(value)
end
