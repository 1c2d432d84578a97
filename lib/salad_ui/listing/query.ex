if Code.ensure_loaded?(Ecto.Query) do
  defmodule SaladUI.Listing.Query do
    @moduledoc """
    Runs a data table's params and selections through Flop, on Postgres. The app needs Flop among
    its dependencies. [Data tables](data-table.md) has a whole example.

    Flop alone drops a bound such as `1.5` on an integer or `.8` on a float, and Postgres's driver
    raises for one that the column is too narrow to hold. Here, every bound filters.
    """

    import Ecto.Query, only: [dynamic: 1, where: 3]

    alias SaladUI.Listing
    alias SaladUI.Listing.{FlopField, Number, Params, Selection}

    @compile {:no_warn_undefined, Flop}

    @most_filters 1000
    @first_year -4713
    @bounds ~w(< <= > >=)
    @bigint -(2 ** 63)..(2 ** 63 - 1)
    @strict [replace_invalid_params: false, pagination: false, ordering: false]

    @doc """
    Gives the rows of one page and a `Flop.Meta`, as `Flop.validate_and_run!/3` does.

        {users, meta} = SaladUI.Listing.Query.run(User, params, for: User)

    The options are Flop's, and `:for` is required. Params that are not valid are left out. In the
    meta's filters, a number's bound is the text that the user typed.
    """
    @spec run(Ecto.Queryable.t(), map(), keyword()) :: {list(), struct()}
    def run(queryable, params, opts) do
      opts = Keyword.put_new(opts, :replace_invalid_params, true)
      schema = schema!(opts)
      {param, others} = Map.pop(params, "filters")
      flop = Flop.validate!(Listing.bounded(others), opts)

      read =
        for entry <- Enum.take(Params.filters(param), most(opts)),
            {:ok, filter} <- [validate(entry, opts)],
            do: {entry, filter}

      filters = Enum.flat_map(read, fn {_entry, filter} -> widen(filter, schema) end)
      {rows, meta} = Flop.run(queryable, %{flop | filters: flop.filters ++ filters}, opts)
      shown = for {entry, filter} <- read, do: as_typed(filter, entry, schema)
      {rows, put_in(meta.flop.filters, flop.filters ++ shown)}
    end

    @doc """
    Narrows a query to the rows that a bulk action's payload stands for, and that still match the
    filters of the table's `meta`.

        User |> SaladUI.Listing.Query.selected(selection, meta) |> Repo.all()

    It raises an `ArgumentError` if it cannot apply a filter. The option `:key` names the field that
    the table has as its `row-key`, which is `:id` by default.
    """
    @spec selected(Ecto.Queryable.t(), map(), struct(), keyword()) :: Ecto.Query.t()
    def selected(queryable, selection, %{opts: flop_opts} = meta, opts \\ []) do
      key = Keyword.validate!(opts, key: :id)[:key]
      query = filter!(queryable, Params.of_meta(meta), flop_opts)

      case Selection.read(selection) do
        {:ids, ids} ->
          where(query, [row], field(row, ^key) in ^ids)

        {:all, except, filters} ->
          query |> filter!(filters, flop_opts) |> where([row], field(row, ^key) not in ^except)
      end
    end

    defp filter!(query, param, opts) do
      schema = schema!(opts)

      filters =
        Enum.flat_map(Params.filters!(param, most(opts)), fn entry ->
          case validate(entry, opts) do
            {:ok, filter} -> widen(filter, schema)
            {:error, reason} -> Params.refuse!(entry, reason)
          end
        end)

      Flop.filter(query, struct(Flop, filters: filters), opts)
    end

    defp schema!(opts) do
      opts[:for] || raise ArgumentError, "expected the option :for, with a Flop.Schema's module"
    end

    # Flop has had a limit since 0.27.
    defp most(opts), do: Flop.get_option(:max_filters, opts) || @most_filters

    defp validate(entry, opts) do
      entry = if bound = bound(entry, opts[:for]), do: %{entry | "value" => bound}, else: entry

      case Flop.validate(%{"filters" => [entry]}, Keyword.merge(opts, @strict)) do
        {:ok, %{filters: [filter]}} -> storable(filter)
        {:ok, _flop} -> {:error, "Flop's filtering is off"}
        {:error, meta} -> {:error, "Flop says #{inspect(meta.errors[:filters])}"}
      end
    end

    defp storable(%{value: nil}), do: {:error, "it is blank"}

    defp storable(filter) do
      if Enum.any?(List.wrap(filter.value), &match?(%{year: year} when year <= @first_year, &1)),
        do: {:error, "it is before Postgres's calendar"},
        else: {:ok, filter}
    end

    defp as_typed(filter, entry, schema),
      do: if(bound(entry, schema), do: %{filter | value: entry["value"]}, else: filter)

    # The value of the field's type that lets the same rows through as a typed bound.
    defp bound(%{"field" => name, "op" => op, "value" => text}, schema)
         when op in @bounds and is_binary(text) do
      if number = Number.parse(text),
        do: convert(number, op, FlopField.type(schema, FlopField.find(schema, name)))
    end

    defp bound(_entry, _schema), do: nil

    defp convert(number, op, type) when type in [:id, :integer],
      do: if(op in ~w(>= <), do: Number.up(number), else: Number.down(number))

    defp convert(number, _op, :float), do: Number.float(number)
    defp convert(number, _op, :decimal), do: decimal(number)
    defp convert(_number, _op, _type), do: nil

    defp decimal({digits, exponent}),
      do: Decimal.new(if(digits < 0, do: -1, else: 1), abs(digits), exponent)

    # Postgres gives a parameter the type of the column beside it, and the schema does not say how
    # wide that is. So a number that may not fit goes with a type of its own.
    defp widen(%{field: field, op: op} = filter, schema) do
      number? = FlopField.type(schema, field) in [:id, :integer, :float]

      if number? and op not in [:empty, :not_empty] and not FlopField.custom?(schema, field),
        do: typed(filter),
        else: [filter]
    end

    # Within a `real`'s range, 0.8 must be rounded as the column's own 0.8 was.
    defp typed(%{value: value} = filter) when is_float(value) do
      if abs(value) > 1.0e-37 and abs(value) < 1.0e38,
        do: [filter],
        else: [%{filter | value: dynamic(type(^value, :float))}]
    end

    defp typed(%{op: :in, value: [float | _]} = filter) when is_float(float), do: [filter]

    defp typed(%{op: :not_in, value: values} = filter),
      do: Enum.flat_map(values, &typed(%{filter | op: :!=, value: &1}))

    defp typed(%{op: :in, value: values} = filter) do
      values = Enum.filter(values, &(&1 in @bigint))
      [%{filter | value: dynamic(type(^values, {:array, :integer}))}]
    end

    defp typed(%{value: value} = filter) when value in @bigint,
      do: [%{filter | value: dynamic(type(^value, :integer))}]

    defp typed(%{value: value} = filter),
      do: [%{filter | value: dynamic(type(^decimal({value, 0}), :decimal))}]
  end
end
