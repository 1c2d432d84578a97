defmodule SaladUI.Listing.FlopTest do
  @moduledoc """
  Compares `SaladUI.Listing` and `SaladUI.Listing.Query` with Flop on Postgres, for seeded random
  rows and params.

  The differences that the list's docs name are allowed for like this:

    * The rows' text is ASCII in lower case, so that the collation does not matter.
    * Flop gets `desc_nulls_last` for `desc`, and the largest size for one above it.
    * For a page past the end, Flop is asked for the last.
    * A filter has an operator that Flop allows, and the first row shows each field's type.
  """

  use ExUnit.Case, async: true

  alias SaladUI.FlopSample, as: Sample
  alias SaladUI.{Listing, Postgres}

  @moduletag Postgres.tags()
  @moduletag timeout: :infinity

  @seeds String.to_integer(System.get_env("SEEDS", "12"))
  @texts ["a", "ab", "a b", "b a c", "50%", "a_b", "axb", "a\\b", "10", "9"]
  @values [
    name: @texts,
    note: @texts,
    status: [:lost, :open, :paid],
    active: [true, false],
    tags: [["a"], ["a", "b"], ["b"], ["c", "a"]],
    sizes: [[1], [2, 10], [10]],
    medium: [-3, 0, 2, 10, 100_000],
    double: [-0.5, 0.0, 0.1, 2.0, 1.0e23],
    price: Enum.map(~w(-1 0.10 0.1 2 10.50), &Decimal.new/1),
    day: [~D[1999-12-31], ~D[2026-01-31], ~D[2026-02-01]],
    naive: [~N[2026-01-31 23:59:59], ~N[2026-02-01 00:00:00]],
    utc_usec: [~U[2026-01-31 23:59:59.999999Z], ~U[2026-02-01 00:00:00.000000Z]]
  ]
  @fields Keyword.keys(@values)
  @directions ~w(asc asc_nulls_first asc_nulls_last desc desc_nulls_first desc_nulls_last)

  test "a list and a query give the same page" do
    Postgres.start()

    for seed <- 1..@seeds do
      :rand.seed(:exsss, seed)
      rows = for n <- 1..Enum.random(1..40), do: row(n)
      Sample.with_rows(rows, fn rows -> for _ <- 1..60, do: compare(rows, params(), seed) end)
    end
  end

  defp compare(rows, params, seed) do
    assert {seed, params, gist(Listing.run(rows, params, Sample.listing()))} ==
             {seed, params, gist(flop(params))}

    assert {seed, params, gist(Listing.Query.run(Sample, params, options()))} ==
             {seed, params, gist(Flop.validate_and_run!(Sample, params, options()))}
  end

  defp gist({rows, meta}) do
    {Enum.map(rows, & &1.id),
     Map.take(meta, [:total_count, :page_size, :current_offset, :has_next_page?]),
     for(
       %{value: value} = filter <- meta.flop.filters,
       value != nil,
       do: {filter.field, filter.op}
     )}
  end

  defp options,
    do: [replace_invalid_params: true, pagination_types: [:page, :offset]] ++ Sample.flop()

  defp flop(params) do
    opts = options()
    flop = Flop.validate!(Map.new(params, &for_flop/1), opts)
    {rows, meta} = Flop.run(Sample, flop, opts)

    if rows == [] do
      last = div(max(meta.total_count - 1, 0), meta.page_size) + 1
      Flop.run(Sample, Flop.set_page(flop, last), opts)
    else
      {rows, meta}
    end
  end

  defp for_flop({"order_directions", directions}),
    do: {"order_directions", Enum.map(directions, &with("desc" <- &1, do: "desc_nulls_last"))}

  defp for_flop({size, "101"}) when size in ~w(page_size limit), do: {size, "100"}
  defp for_flop(param), do: param

  defp row(1), do: for({field, values} <- @values, do: {field, Enum.random(values)})

  defp row(_n) do
    for {field, [one | _] = values} <- @values,
        do: {field, Enum.random([nil, if(is_list(one), do: [])] ++ values ++ values)}
  end

  defp params do
    filters = for n <- some(0..2), into: %{}, do: {"#{n}", filter()}
    Enum.reduce([order(), paging()], %{"filters" => filters}, &Map.merge/2)
  end

  defp some(range), do: 1..Enum.random(range)//1

  # `id` comes last, since a database puts equal rows in any order.
  defp order do
    fields = for _ <- some(0..3), do: to_string(Enum.random([:search | @fields]))
    directions = for _ <- some(0..(length(fields) + 1)), do: Enum.random(@directions)
    Enum.random([%{}, %{"order_by" => fields ++ ["id"], "order_directions" => directions}])
  end

  defp paging do
    kinds = [[], ~w(page page_size), ~w(page page_size), ~w(offset limit), ~w(offset limit)]

    for name <- Enum.random([~w(page), ~w(limit), ~w(offset page_size) | kinds]),
        into: %{},
        do: {name, Enum.random(~w(1 2 2 3 3 5 7 +4 101 0 -1 x 1.5) ++ ["", ["1"]])}
  end

  defp filter do
    field = Enum.random([:search | @fields])
    op = Enum.random(operators(field))
    filter = %{"field" => "#{field}", "op" => "#{op}", "value" => value(field, op)}

    junk = [
      %{filter | "field" => "id"},
      %{filter | "field" => "no such field"},
      %{filter | "op" => "no such operator"},
      %{filter | "value" => Enum.random([%{"a" => "b"}, "a\0"])},
      Map.delete(filter, "value")
    ]

    if :rand.uniform(8) == 1, do: Enum.random(junk), else: filter
  end

  # Postgres has no ILIKE for a boolean, and Ecto cannot send arrays of unequal arrays.
  defp operators(:active), do: Flop.Filter.allowed_operators(Sample, :active) -- [:=~]

  defp operators(field) when field in [:tags, :sizes],
    do: Flop.Filter.allowed_operators(Sample, field) -- [:in, :not_in]

  defp operators(field), do: Flop.Filter.allowed_operators(Sample, field)

  defp value(_field, op) when op in [:empty, :not_empty], do: Enum.random(~w(true false 1 0 x))

  defp value(field, op) when op in [:in, :not_in],
    do: for(_ <- some(1..3), do: value(field, :==))

  defp value(field, op) when op in [:contains, :not_contains],
    do: to_string(Enum.random(List.flatten(@values[field])))

  defp value(field, op) when field in [:name, :note, :search] do
    if op in ~w(== != < <= > >=)a,
      do: Enum.random(@texts),
      else: Enum.random(["A", "B a", "%", "_", "\\", "a%b", " a", " " | @texts])
  end

  defp value(field, _op) when field in [:status, :tags, :sizes],
    do: SaladUI.TableQuery.text(Enum.random(@values[field]))

  defp value(field, _op), do: to_string(Enum.random(["x" | @values[field] ++ @values[field]]))
end
