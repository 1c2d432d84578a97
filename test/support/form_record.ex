defmodule SaladUI.FormRecord do
  @moduledoc "A schema with a field for each row of `SaladUI.FormControls`."

  use Ecto.Schema

  import Ecto.Changeset

  @primary_key false
  embedded_schema do
    for %{name: name, type: type} <- SaladUI.FormControls.all() do
      case type do
        :enum -> field(name, Ecto.Enum, values: ~w(apple banana cherry)a)
        {:array, :enum} -> field(name, {:array, Ecto.Enum}, values: ~w(apple banana cherry)a)
        type -> field(name, type)
      end
    end

    field(:note, :string)
    embeds_many(:rows, __MODULE__, on_replace: :delete)
  end

  @doc "Casts one control's field, and objects to its blank value."
  def changeset(record, params, %{name: name, blank: {blank, _shown}} = control) do
    changeset =
      record
      |> cast(params, [name, :note])
      |> cast_embed(:rows, with: &changeset(&1, &2, control))

    if get_field(changeset, name) in [nil, blank],
      do: add_error(changeset, name, "needs %{count} value", count: 1),
      else: changeset
  end

  @doc "What the params cast to: the control's value, or that of each row."
  def value(params, control) do
    case %__MODULE__{} |> changeset(params, control) |> apply_changes() do
      %{rows: []} = record -> Map.fetch!(record, control.name)
      %{rows: rows} -> Enum.map(rows, &Map.fetch!(&1, control.name))
    end
  end
end
