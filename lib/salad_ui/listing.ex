defmodule SaladUI.Listing do
  @moduledoc """
  Sorts, filters and pages a plain list for `SaladUI.DataTable`, as Flop does a query.

      def handle_params(params, _uri, socket) do
        {users, meta} =
          SaladUI.Listing.run(users(), params,
            sortable: [:name, :age],
            filterable: [:role, :age],
            search: [:name, :email]
          )

        {:noreply, assign(socket, users: users, meta: meta)}
      end

  For the search box to look in the `:search` fields, give the table `search={:search}`. A column's
  `sortable` or `filter` works only if its field is named here too.

  It reads Flop's params, and its struct has those fields of a `Flop.Meta` that the table uses.
  Whatever in the params is unknown or cannot be read is left out, and none becomes an atom.

  A filter's value is read as the type of the field's first value that is not `nil`. The operators
  are `==`, `!=`, `<`, `<=`, `>`, `>=`, `in`, `not_in`, `ilike` and `ilike_and`. Text is sorted and
  searched with no regard to case or accents, and `nil` sorts last.
  """

  alias SaladUI.Listing.{Filter, Value}

  defstruct flop: %{filters: [], order_by: [], order_directions: []},
            current_page: 1,
            page_size: 20,
            total_count: 0,
            has_next_page?: false

  @type t :: %__MODULE__{}

  @options [
    sortable: [],
    filterable: [],
    search: [],
    order: [],
    page_size: 20,
    max_page_size: 100
  ]

  @doc """
  Gives the rows of one page, and the `meta` for the table.

  ## Options

    * `:sortable`, `:filterable` - the fields that params may name
    * `:search` - the fields that a filter on `:search` looks in
    * `:order` - the order when the params have none, as in `[desc: :id]`
    * `:page_size`, `:max_page_size` - 20 and 100 by default
  """
  @spec run(Enumerable.t(), map(), keyword()) :: {list(), t()}
  def run(rows, params, opts \\ []) do
    opts = Keyword.validate!(opts, @options)
    {matching, filters} = Filter.run(Enum.to_list(rows), params["filters"], opts)
    order = with [] <- order(params, opts[:sortable]), do: opts[:order]

    total = length(matching)
    size = min(positive(params["page_size"]) || opts[:page_size], opts[:max_page_size])
    page = min(positive(params["page"]) || 1, max(div(total - 1, size) + 1, 1))

    meta = %__MODULE__{
      flop: %{
        filters: filters,
        order_by: Keyword.values(order),
        order_directions: Keyword.keys(order)
      },
      current_page: page,
      page_size: size,
      total_count: total,
      has_next_page?: page * size < total
    }

    {matching |> sort(order) |> Enum.slice((page - 1) * size, size), meta}
  end

  @doc """
  The rows that a bulk action's payload stands for. It takes the options of `run/3`, and `:key`, the
  function that the table has as its `row-key`.
  """
  @spec selected(Enumerable.t(), map(), keyword()) :: list()
  def selected(rows, selection, opts \\ []) do
    {key, opts} = Keyword.pop(opts, :key, & &1.id)
    opts = Keyword.validate!(opts, @options)
    among = &MapSet.new(List.wrap(selection[&1]))

    if selection["all"] == true do
      except = among.("except")
      {matching, _filters} = Filter.run(Enum.to_list(rows), selection["filters"], opts)
      Enum.reject(matching, &(to_string(key.(&1)) in except))
    else
      ids = among.("ids")
      Enum.filter(rows, &(to_string(key.(&1)) in ids))
    end
  end

  @doc """
  Empties each whole number in the params that is too long for a database. Flop would pass it on,
  and the query would raise.

      iex> SaladUI.Listing.bounded(%{"page" => "99999999999999999999", "page_size" => "20"})
      %{"page" => "", "page_size" => "20"}
  """
  @spec bounded(term()) :: term()
  def bounded(%{"op" => "ilike" <> _} = search), do: search

  def bounded(%{"page" => page} = params) when byte_size(page) > 12,
    do: bounded(%{params | "page" => ""})

  def bounded(%{} = params), do: Map.new(params, fn {key, value} -> {key, bounded(value)} end)
  def bounded(list) when is_list(list), do: Enum.map(list, &bounded/1)
  def bounded(text) when is_binary(text), do: String.replace(text, ~r/\A[+-]?\d{19,}\z/, "")
  def bounded(other), do: other

  defp order(params, sortable) do
    directions = List.wrap(params["order_directions"])

    for {name, index} <- Enum.with_index(Enum.take(List.wrap(params["order_by"]), 10)),
        field = Enum.find(sortable, &(Atom.to_string(&1) == name)),
        do: {if(Enum.at(directions, index) == "desc", do: :desc, else: :asc), field}
  end

  # The sort is stable, so the last key goes first.
  defp sort(rows, order) do
    List.foldr(order, rows, fn {direction, field}, rows ->
      {empty, filled} = Enum.split_with(rows, &is_nil(Map.fetch!(&1, field)))
      Enum.sort_by(filled, &Value.key(Map.fetch!(&1, field)), direction) ++ empty
    end)
  end

  defp positive(number) when is_integer(number), do: if(number > 0, do: number)

  defp positive(text) do
    if is_binary(text) and text =~ ~r/\A\d{1,18}\z/, do: positive(String.to_integer(text))
  end
end
