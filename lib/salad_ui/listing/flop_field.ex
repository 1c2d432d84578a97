defmodule SaladUI.Listing.FlopField do
  @moduledoc false
  # What a `Flop.Schema` says of a field, and which filters suit it. The schema may be `nil`.

  @compile {:no_warn_undefined, [Ecto.ParameterizedType, Ecto.Type, Flop.Filter, Flop.Schema]}

  @numbers ~w(id integer float decimal)a
  @days ~w(date naive_datetime naive_datetime_usec utc_datetime utc_datetime_usec)a
  @others ~w(string boolean binary binary_id uuid map time time_usec)a
  @suited %{
    "search" => [:string],
    "text" => [:string],
    "number" => @numbers,
    "date" => [:string | @days],
    "datetime" => [:string | @days]
  }

  @doc "The filterable field with this name."
  @spec find(module(), term()) :: atom()
  def find(schema, name),
    do: Enum.find(Flop.Schema.filterable(struct(schema)), &(Atom.to_string(&1) == name))

  @doc "The Ecto type of a filterable field, if it is known."
  @spec type(module() | nil, atom()) :: term()
  def type(schema, field), do: if(filterable?(schema, field), do: ecto_type(schema, field))

  @doc "Whether a function of the app's applies the field's filters."
  @spec custom?(module(), atom()) :: boolean()
  def custom?(schema, field), do: info(schema, field).extra.type == :custom

  @doc "Raises if Flop would drop this kind of filter, or the database refuse it."
  @spec check!(module() | nil, atom(), String.t(), [String.t()]) :: :ok
  def check!(nil, _field, _kind, _ops), do: :ok

  def check!(schema, field, kind, ops) do
    if !filterable?(schema, field) do
      raise ArgumentError,
            "to filter by #{inspect(field)}, add it to :filterable in the Flop.Schema of #{inspect(schema)}"
    end

    allowed = Enum.map(Flop.Filter.allowed_operators(schema, field), &Atom.to_string/1)

    for part <- parts(schema, field), ops -- allowed != [] or not suits?(schema, part, kind) do
      raise ArgumentError,
            "Flop cannot apply a #{kind} filter (#{Enum.join(ops, ", ")}) to #{inspect(part)} of " <>
              "#{inspect(schema)}, whose type is #{Ecto.Type.format(ecto_type(schema, part))}. " <>
              "Use another filter, or a custom field"
    end

    :ok
  end

  @doc "An option of a `choices` filter as Flop reads it. It raises if Flop would drop it."
  @spec cast_option!(module() | nil, atom(), String.t()) :: term()
  def cast_option!(schema, field, option) do
    type = with {:array, inner} <- type(schema, field) || :any, do: inner

    case type == :any or Ecto.Type.cast(type, option) do
      true ->
        option

      {:ok, value} ->
        if is_struct(value) and !String.Chars.impl_for(value), do: option, else: value

      _error ->
        raise ArgumentError,
              "the option #{inspect(option)} is no value of #{inspect(field)} of " <>
                "#{inspect(schema)}, whose type is #{Ecto.Type.format(type)}"
    end
  end

  defp filterable?(schema, field), do: schema != nil and find(schema, to_string(field)) != nil

  defp info(schema, field), do: Flop.Schema.field_info(struct(schema), field)

  defp ecto_type(schema, field) do
    case info(schema, field).ecto_type do
      {:from_schema, module, name} -> module.__schema__(:type, name)
      {:ecto_enum, values} -> Ecto.ParameterizedType.init(Ecto.Enum, values: values)
      type -> type
    end
  end

  defp parts(schema, field) do
    case info(schema, field).extra do
      %{type: :compound, fields: fields} -> fields
      _other -> [field]
    end
  end

  # A type that is not known here, such as citext, gets the benefit of the doubt.
  defp suits?(_schema, _field, "choices"), do: true

  defp suits?(schema, field, kind) do
    type = ecto_type(schema, field)
    stored = type && Ecto.Type.type(type)
    known? = is_tuple(stored) or stored in (@numbers ++ @days ++ @others)
    custom?(schema, field) or not known? or (stored in @suited[kind] and not enum?(type))
  end

  defp enum?(type), do: match?({:parameterized, {Ecto.Enum, _params}}, type)
end
