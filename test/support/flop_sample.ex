defmodule SaladUI.FlopSample do
  @moduledoc "A schema with a column of each type that a data table's filters meet."

  use Ecto.Schema

  alias SaladUI.Postgres.Repo

  @columns [
    name: "text",
    note: "varchar(40)",
    status: "text",
    rank: "int4",
    active: "boolean",
    tags: "varchar[]",
    sizes: "int8[]",
    moods: "text[]",
    owner_id: "int8",
    uuid: "uuid",
    token: "uuid",
    small: "int2",
    medium: "int4",
    large: "int8",
    single: "float4",
    double: "float8",
    price: "numeric",
    day: "date",
    naive: "timestamp(0)",
    naive_usec: "timestamp",
    utc: "timestamp(0)",
    utc_usec: "timestamptz"
  ]

  @derive {Flop.Schema,
           sortable: [:id | Keyword.keys(@columns)],
           filterable: [:search, :mixed, :joined, :twice | Keyword.keys(@columns)],
           adapter_opts: [
             compound_fields: [search: [:name, :note], mixed: [:name, :small]],
             join_fields: [joined: [binding: :other, field: :small, ecto_type: :integer]],
             custom_fields: [twice: [filter: {__MODULE__, :twice, []}, ecto_type: :integer]]
           ],
           default_order: %{order_by: [:id], order_directions: [:asc]},
           default_limit: 20,
           max_limit: 100}

  schema "samples" do
    field(:name, :string)
    field(:note, :string)
    field(:status, Ecto.Enum, values: [:lost, :open, :paid])
    field(:rank, Ecto.Enum, values: [low: 1, high: 2])
    field(:active, :boolean)
    field(:tags, {:array, :string})
    field(:sizes, {:array, :integer})
    field(:moods, {:array, Ecto.Enum}, values: [:calm, :glad])
    field(:owner_id, :id)
    field(:uuid, Ecto.UUID)
    field(:token, :binary_id)
    field(:small, :integer)
    field(:medium, :integer)
    field(:large, :integer)
    field(:single, :float)
    field(:double, :float)
    field(:price, :decimal)
    field(:day, :date)
    field(:naive, :naive_datetime)
    field(:naive_usec, :naive_datetime_usec)
    field(:utc, :utc_datetime)
    field(:utc_usec, :utc_datetime_usec)
  end

  @doc "The options with which `SaladUI.Listing` does what this schema does."
  def listing do
    fields = Keyword.keys(@columns)
    [sortable: [:id | fields], filterable: fields, search: [:name, :note], order: [asc: :id]]
  end

  def flop, do: [for: __MODULE__, repo: Repo]

  @doc "Runs `fun` with these rows, numbered from 1, in a table that no other test sees."
  def with_rows(attrs, fun) do
    rows = for {row, id} <- Enum.with_index(attrs, 1), do: Map.put(Map.new(row), :id, id)
    columns = Enum.map_join(@columns, ", ", fn {name, type} -> ~s("#{name}" #{type}) end)

    {:ok, result} =
      Repo.transaction(
        fn ->
          Repo.query!("create temporary table samples (id int4, #{columns}) on commit drop")
          Repo.insert_all(__MODULE__, rows)
          fun.(Enum.map(rows, &struct!(__MODULE__, &1)))
        end,
        timeout: :infinity
      )

    result
  end

  @doc "The custom field's filter, for a lower bound."
  def twice(query, %{op: :>=, value: least}, _opts) do
    import Ecto.Query, only: [where: 3]
    where(query, [sample], sample.small * 2 >= ^least)
  end
end
