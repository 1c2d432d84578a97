defmodule SaladUI.FlopOrder do
  @moduledoc "A schema for real Flop. A protocol cannot be derived in a test file."

  use Ecto.Schema

  @derive {Flop.Schema,
           sortable: [:id, :name],
           filterable: [:name, :status, :placed_at, :id],
           default_order: %{order_by: [:id], order_directions: [:desc]},
           default_limit: 10,
           max_limit: 50}

  schema "orders" do
    field(:name, :string)
    field(:status, Ecto.Enum, values: [:open, :paid])
    field(:placed_at, :utc_datetime)
  end
end
