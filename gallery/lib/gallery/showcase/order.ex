defmodule Gallery.Showcase.Order do
  @moduledoc "An order of the shop."

  use Ecto.Schema

  import Ecto.Changeset

  @type t :: %__MODULE__{}

  @primary_key {:id, :integer, autogenerate: false}
  embedded_schema do
    field(:customer, :string)
    field(:email, :string)
    field(:status, Ecto.Enum, values: [:pending, :paid, :shipped, :refunded], default: :pending)
    field(:channel, Ecto.Enum, values: [:online, :market], default: :online)
    field(:total, :decimal)
    field(:placed_on, :date)
    field(:version, :integer, default: 1)
  end

  @spec values(:status | :channel) :: [atom()]
  def values(field), do: Ecto.Enum.values(__MODULE__, field)

  @spec changeset(t(), map()) :: Ecto.Changeset.t()
  def changeset(order, params \\ %{}) do
    order
    |> cast(params, [:customer, :email, :status, :channel, :total])
    |> validate_required([:customer, :email, :status, :channel, :total])
    |> validate_length(:customer, max: 40)
    |> validate_length(:email, max: 60)
    |> validate_format(:email, ~r/^[^@\s]+@[^@\s]+$/, message: "is not an email address")
    |> validate_number(:total, greater_than: 0, less_than: 10_000)
  end
end
