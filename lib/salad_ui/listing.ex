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

  For rows in a database, see `SaladUI.Listing.Query`.

  ## Differences from Flop

  It has all of Flop's operators and directions, and pages by `page` or by `offset`. For the same
  params and data it gives the same page as Flop on Postgres, except that:

    * Text is sorted with no regard to case or accents, and so are the `ilike` operators' matches.
    * `nil` sorts last for `desc` too. `desc_nulls_first` puts it first.
    * A page past the end is the last page, and a size above the largest is the largest.
    * It has no cursors.
    * It has no schema, and reads a filter's value as the type of the field's first value that is
      not `nil`. So it applies some params that Flop drops, such as `ilike` on a number, `in` on a
      boolean, or an enum's unknown value. Of an order, it drops only the part that it cannot read.
  """

  alias SaladUI.Listing.{Bounded, Filter, Order, Page, Params, Selection}

  defstruct flop: %{filters: [], order_by: [], order_directions: []},
            current_page: 1,
            current_offset: nil,
            page_size: 20,
            total_count: 0,
            has_next_page?: false,
            types: %{}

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
    rows = Enum.to_list(rows)
    {matching, filters} = Filter.run(rows, params["filters"], opts)
    order = Order.read(params, opts[:sortable], opts[:order])
    total = length(matching)
    {offset, size} = Page.read(params, total, opts)

    meta = %__MODULE__{
      flop: %{
        filters: filters,
        order_by: Keyword.values(order),
        order_directions: Keyword.keys(order)
      },
      current_page: div(offset + size - 1, size) + 1,
      current_offset: offset,
      page_size: size,
      total_count: total,
      has_next_page?: offset + size < total,
      types: Filter.types(rows, opts[:filterable])
    }

    {matching |> Order.sort(order) |> Enum.slice(offset, size), meta}
  end

  @doc """
  The rows that a bulk action's payload stands for.

  It raises an `ArgumentError` if it cannot apply a filter, so give it the options that `run/3` got.

  ## Further options

    * `:within` - the table's `meta`. Only rows that still match its filters are kept, which a row
      that was ticked on another page may have ceased to do.
    * `:key` - the function that the table has as its `row-key`
  """
  @spec selected(Enumerable.t(), map(), keyword()) :: list()
  def selected(rows, selection, opts \\ []) do
    opts = Keyword.validate!(opts, [:within, key: & &1.id] ++ @options)
    rows = Enum.to_list(rows)
    within = if opts[:within], do: Params.of_meta(opts[:within])

    among = fn keys ->
      keys = MapSet.new(keys)
      &(to_string(opts[:key].(&1)) in keys)
    end

    case Selection.read(selection) do
      {:ids, ids} ->
        rows |> Filter.run!([within], opts) |> Enum.filter(among.(ids))

      {:all, except, filters} ->
        rows |> Filter.run!([within, filters], opts) |> Enum.reject(among.(except))
    end
  end

  @doc """
  Whether these rows, or this number of them, are more than the user saw selected. That happens
  when rows come to match after the user has selected all that do.

      iex> SaladUI.Listing.more_than_seen?(3, %{"all" => true, "count" => 2})
      true
  """
  @spec more_than_seen?(list() | non_neg_integer(), map()) :: boolean()
  def more_than_seen?(rows, selection) when is_list(rows),
    do: more_than_seen?(length(rows), selection)

  def more_than_seen?(count, %{"count" => seen}) when is_integer(count) and is_integer(seen),
    do: count > seen

  def more_than_seen?(count, selection) when is_integer(count),
    do: raise(ArgumentError, "expected a selection with a count, got: #{inspect(selection)}")

  @doc """
  Prepares a table's params for Flop, in an app that calls Flop itself.

  It empties each whole number that is too long for a database, leaves out blank filters, and turns
  days and ticked choices into filters that Flop has. It does not know the columns' types, so only
  `SaladUI.Listing.Query.run/3` is right for every bound on a number.

      iex> SaladUI.Listing.bounded(%{"page" => "99999999999999999999", "page_size" => "20"})
      %{"page" => "", "page_size" => "20"}
  """
  @spec bounded(term()) :: term()
  defdelegate bounded(params), to: Bounded, as: :params
end
