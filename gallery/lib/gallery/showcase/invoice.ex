defmodule Gallery.Showcase.Invoice do
  @moduledoc "An invoice, with its lines."

  use Ecto.Schema

  import Ecto.Changeset

  @type t :: %__MODULE__{}

  @regions [
    {"Canada", ["Alberta", "Ontario", "Quebec"]},
    {"Germany", ["Bavaria", "Berlin", "Saxony"]},
    {"Spain", ["Andalusia", "Catalonia", "Galicia"]}
  ]

  @primary_key false
  embedded_schema do
    field(:email, :string)
    field(:country, :string)
    field(:region, :string)
    field(:due_at, :utc_datetime)

    embeds_many :lines, Line, primary_key: false, on_replace: :delete do
      field(:item, :string)
      field(:price, :decimal)
    end
  end

  @spec countries() :: [String.t()]
  def countries, do: Enum.map(@regions, &elem(&1, 0))

  @spec regions(term()) :: [String.t()]
  def regions(country), do: @regions |> List.keyfind(country, 0, {nil, []}) |> elem(1)

  @spec changeset(map()) :: Ecto.Changeset.t()
  def changeset(params \\ %{"lines" => %{"0" => %{}}}) do
    changeset = cast(%__MODULE__{}, params, [:email, :country, :region, :due_at])
    regions = regions(get_field(changeset, :country))

    changeset
    |> update_change(:region, &if(&1 in regions, do: &1))
    |> validate_required([:email, :country, :region, :due_at])
    |> cast_embed(:lines,
      with: &line/2,
      sort_param: :lines_sort,
      drop_param: :lines_drop,
      required: true
    )
  end

  @spec total(Ecto.Changeset.t()) :: Decimal.t()
  def total(changeset) do
    for %{price: %Decimal{} = price} <- get_field(changeset, :lines), reduce: Decimal.new(0) do
      sum -> Decimal.add(sum, price)
    end
  end

  defp line(line, params) do
    line
    |> cast(params, [:item, :price])
    |> validate_required([:item, :price])
    |> validate_number(:price, greater_than: 0, less_than: 1000)
  end
end
