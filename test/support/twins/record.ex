defmodule SaladUI.Twins.Record do
  @moduledoc "A run's record, whose field `x` has the Ecto type that the run names."

  import Ecto.Changeset

  @types %{
    "string" => :string,
    "boolean" => :boolean,
    "integer" => :integer,
    "decimal" => :decimal,
    "date" => :date,
    "time" => :time,
    "utc_datetime" => :utc_datetime
  }

  def changeset(run), do: change({data(run), types(run)})
  def changeset(run, params), do: cast({data(run), types(run)}, params, [:x, :before, :after])

  @doc "Changes the field as the server's own code would, leaving the params as they are."
  def put(changeset, run, value), do: force_change(changeset, :x, load(run, value))

  def to_form(changeset), do: Phoenix.Component.to_form(changeset, as: :f)

  defp data(%{"record" => record} = run),
    do: %{id: record["id"], x: load(run, record["x"]), before: nil, after: nil}

  defp types(run), do: %{x: type(run["type"]), before: :string, after: :string}

  defp type([name]), do: {:array, type(name)}
  defp type(name), do: Map.fetch!(@types, name)

  defp load(run, value), do: Ecto.Type.cast!(type(run["type"]), value)
end
