defmodule SaladUI.TableQuery do
  @moduledoc false
  # What a table shows, read from a `Flop.Meta` or a `SaladUI.Listing`, and the URLs that change it.

  alias SaladUI.Listing.Number

  @compile {:no_warn_undefined, Flop}

  defstruct [
    :path,
    :extra,
    :page,
    :size,
    :total,
    :previous,
    :next,
    :offset,
    :schema,
    fragment: "",
    pages?: true,
    order: [],
    filters: [],
    types: %{}
  ]

  @type filter :: %{field: String.t(), op: String.t(), value: String.t() | [String.t()]}
  @type t :: %__MODULE__{}

  @flop_params ~w(filters order_by order_directions page page_size limit offset first last after before)

  @spec new(map() | nil, String.t() | nil) :: t()
  def new(nil, _path), do: %__MODULE__{path: "", extra: []}

  def new(%{flop: flop} = meta, path) when is_binary(path) do
    [path | fragment] = String.split(path, "#", parts: 2)
    [path | query] = String.split(path, "?", parts: 2)
    offset = Map.get(meta, :current_offset)

    %__MODULE__{
      path: path,
      fragment: Enum.map_join(fragment, &("#" <> &1)),
      extra: Enum.reject(URI.query_decoder(Enum.join(query)), &flop_param?/1),
      order: order(flop),
      filters: Enum.flat_map(flop.filters || [], &filter/1),
      schema: Map.get(meta, :schema),
      types: Map.get(meta, :types, %{}),
      pages?: pages?(meta),
      offset: offset,
      page: page(meta, offset),
      size: meta.page_size,
      total: meta.total_count,
      previous: previous(meta),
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

  def page_url(query, page) do
    if query.pages? and shortfall(query) == 0,
      do: url(query, [page: page] ++ size_params(query)),
      else: url(query, offset: (page - 1) * query.size - shortfall(query), limit: query.size)
  end

  @doc "How many rows the first page lacks, when an offset falls between two pages."
  @spec shortfall(t()) :: non_neg_integer()
  def shortfall(%{offset: offset, size: size}) when is_integer(offset) and is_integer(size),
    do: Integer.mod(-offset, size)

  def shortfall(_query), do: 0

  @doc "The URL of a neighbouring page under cursor pagination, if there is one."
  @spec cursor_url(t(), :previous | :next) :: String.t() | nil
  def cursor_url(%{previous: cursor} = query, :previous) when is_binary(cursor),
    do: url(query, last: query.size, before: cursor)

  def cursor_url(%{next: cursor} = query, :next) when is_binary(cursor),
    do: url(query, first: query.size, after: cursor)

  # An empty page has no cursors. It lies beyond one end of the rows, so the way back is that end.
  def cursor_url(%{page: nil, previous: true} = query, :previous),
    do: url(query, last: query.size)

  def cursor_url(%{page: nil, next: true} = query, :next), do: url(query, first: query.size)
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
  def size_param(%{page: nil}), do: "first"
  def size_param(query), do: if(query.pages?, do: "page_size", else: "limit")

  @doc "The params of filters, numbered from `first`."
  @spec filter_params([filter()], non_neg_integer()) :: [{String.t(), String.t()}]
  def filter_params(filters, first \\ 0) do
    for {filter, index} <- Enum.with_index(filters, first),
        key <- [:field, :op, :value],
        text <- List.wrap(filter[key]),
        do: {"filters[#{index}][#{key}]#{if is_list(filter[key]), do: "[]"}", text}
  end

  @doc "A filter's value as its param."
  @spec text(term()) :: String.t() | [String.t()]
  def text(values) when is_list(values), do: Enum.map(values, &text/1)
  def text(%type{} = time) when type in [DateTime, NaiveDateTime], do: type.to_iso8601(time)
  def text(float) when is_float(float), do: Number.text(float)
  def text(value), do: to_string(value)

  defp url(query, paging) do
    case URI.encode_query(kept_params(query) ++ filter_params(query.filters) ++ paging) do
      "" -> query.path <> query.fragment
      params -> "#{query.path}?#{params}#{query.fragment}"
    end
  end

  defp size_params(query), do: if(query.size, do: [{size_param(query), query.size}], else: [])

  defp flop_param?({name, _value}), do: hd(String.split(name, "[")) in @flop_params

  # A schema may allow offsets and no page numbers.
  defp pages?(%{__struct__: Flop.Meta, opts: opts}) do
    types = Flop.get_option(:pagination_types, opts) || [:page]
    :page in types or :offset not in types
  end

  defp pages?(_meta), do: true

  defp page(%{page_size: size}, offset) when is_integer(offset) and is_integer(size),
    do: div(offset + size - 1, size) + 1

  defp page(meta, _offset), do: meta.current_page

  defp previous(%{has_previous_page?: true, current_page: nil} = meta),
    do: Map.get(meta, :start_cursor) || true

  defp previous(_meta), do: nil

  defp order(flop) do
    for {field, index} <- Enum.with_index(flop.order_by || []),
        do: {field, Enum.at(flop.order_directions || [], index) || :asc}
  end

  defp filter(%{value: none}) when none in [nil, "", []], do: []

  defp filter(%{field: field, op: op, value: value}),
    do: [%{field: to_string(field), op: to_string(op), value: text(value)}]
end
