defmodule SaladUI.Field do
  @moduledoc """
  What every form control shares: reading `field`, the inputs that it submits through, and its
  description and errors.

  Errors are translated by the function that the app names:

      config :salad_ui, :error_translator_function, {MyAppWeb.CoreComponents, :translate_error}
  """

  use Phoenix.Component

  import SaladUI.Derive
  import SaladUI.Helpers, only: [assign_any_id: 1, check_attrs!: 2]

  alias Phoenix.HTML.FormField
  alias SaladUI.Choices
  alias SaladUI.Controls.StoredChoices

  @sizes ~w(default sm lg)
  @pacing [:"phx-debounce", :"phx-throttle"]
  @input_attrs [:form, :"phx-change" | @pacing]
  @paced [:"phx-keydown", :"phx-keyup", :"phx-focus", :"phx-click"]

  @doc """
  Fills in `@id`, `@name`, `@value` and `@errors` from `@field`, where they were not given.

  `empty` is the value of a field that has none, so that the server can empty a control. Also
  assigns `@invalid`; `@describedby`, the ids of the description and errors; and `@input_attrs`,
  those of `@rest` that belong on the submitted input, such as `form` and `phx-debounce`.
  """
  @spec assign_field(map(), term()) :: map()
  def assign_field(assigns, empty \\ "") do
    field = check_field!(assigns[:field])

    assigns =
      derive(assigns,
        name: or_field(assigns[:name], assigns[:field], :name),
        id: or_field(assigns[:id], assigns[:field], :id) || id_from_name!(@name),
        value: value(assigns[:value], assigns[:field], assigns[:"default-value"]),
        errors: errors(assigns[:errors], assigns[:field]),
        record: record(assigns[:field]),
        invalid: assigns[:invalid] || @errors != [],
        describedby: describedby(@id, assigns[:description], @errors),
        input_attrs: input_attrs(@rest),
        rest: without_input_attrs(@rest)
      )

    if field && assigns.value == nil, do: %{assigns | value: empty}, else: assigns
  end

  @doc """
  As `assign_field/2`, for a native element, which takes all of `@rest` and needs no id.

  Its id is `@input_id`: the one given, or else one made from the name if there is a label.
  """
  @spec assign_native_field(map()) :: map()
  def assign_native_field(assigns) do
    assigns = derive(assigns, needs_id: assigns[:id] || assigns[:field] || assigns[:label])

    assigns
    |> assign_any_id()
    |> assign_field(nil)
    |> Map.put(:rest, assigns.rest)
    |> assign_size()
    |> derive(
      input_id: if(@needs_id, do: @id),
      value: with(nil <- @value, do: assigns[:"default-value"])
    )
  end

  @doc """
  Lets a `name` or `value` that was given as `nil` win over the field's, as in Phoenix's `<.input>`.
  So `value={nil}` keeps a password out of the page. Call it after the field has been read.
  """
  @spec keep_given_nils(map()) :: map()
  # A copied textarea of an earlier release passes on all its attrs, whether it was given them or not.
  def keep_given_nils(
        %{__given__: %{type: "textarea", name: _, value: _, "default-value": _}} = assigns
      ),
      do: assigns

  def keep_given_nils(%{__given__: given} = assigns) do
    for {key, unset} <- [name: nil, value: assigns[:"default-value"]],
        match?(%{^key => nil}, given),
        into: assigns,
        do: {key, unset}
  end

  @doc """
  Puts a `size` of `"sm"` or `"lg"` in `@rest`, as `data-size`. `size` is an attr, or among `@rest`.

  A number there is a native input's width in characters, and stays.
  """
  @spec assign_size(map()) :: map()
  def assign_size(%{size: _} = assigns), do: derive(assigns, rest: put_size(@rest, @size))

  def assign_size(%{rest: %{size: size} = rest} = assigns) when size in @sizes,
    do: %{assigns | rest: rest |> Map.delete(:size) |> Map.put(:"data-size", size)}

  def assign_size(assigns), do: assigns

  defp put_size(rest, "default"), do: rest

  defp put_size(rest, size) do
    check_attrs!(%{size: size}, size: @sizes)
    Map.put(rest, :"data-size", size)
  end

  @doc """
  Assigns `@chosen`: the strings in `@value`, or else in `default-value`.

  Those two become strings as well, so that a record or a junk param does not reach the browser.
  """
  @spec assign_chosen(map()) :: map()
  def assign_chosen(assigns) do
    assigns =
      derive(assigns,
        value: as_strings(@value),
        "default-value": as_strings(assigns[:"default-value"]),
        chosen: Choices.chosen(@value || assigns[:"default-value"])
      )

    # Every copy of the combobox calls this, and shows only values that it has a label for.
    if is_map_key(assigns, :creatable), do: StoredChoices.add_labels(assigns), else: assigns
  end

  @doc """
  Assigns `@entries`, which are `@options` as `SaladUI.Choices.normalize/1` gives them. A value in
  `@chosen` that is not among those gets an entry at the end, marked as not on offer and with its
  label from `chosen-options`. Call it after `assign_chosen/1`.
  """
  @spec keep_offered(map()) :: map()
  def keep_offered(assigns), do: StoredChoices.add_entries(assigns)

  defp as_strings(nil), do: nil
  defp as_strings(many) when is_list(many) or is_struct(many, MapSet), do: Choices.chosen(many)
  defp as_strings(value), do: List.first(Choices.chosen(value), "")

  @doc """
  Assigns the state of a control that is on or off, after `assign_field/2`.

  `key` becomes the server's state: that attr, or else `@value`; `nil` if both are unset.
  `default_key` takes in `default-value`, and `@on` is what shows first.
  """
  @spec assign_on_off(map(), atom(), atom()) :: map()
  def assign_on_off(assigns, key, default_key) do
    derive(assigns, [
      {key, with(nil <- state(assigns[key]), do: state(assigns[:value]))},
      {default_key, on?(assigns[default_key]) or on?(assigns[:"default-value"])},
      on: with(nil <- assigns[key], do: assigns[default_key])
    ])
  end

  defp state(given), do: if(given != nil, do: on?(given))

  defp on?(value), do: value in [true, "true", 1, "1", "on"]

  @doc "Renders a control's label, if it has one, under the id `<id>-label`."
  attr :id, :string, required: true
  attr :text, :string, default: nil
  attr :rest, :global, include: ~w(for)

  def field_label(assigns) do
    ~H"""
    <label :if={@text} id={"#{@id}-label"} class="salad-field-label" {@rest}>{@text}</label>
    """
  end

  @doc "The field's translated errors, or none while the user has not touched it."
  @spec errors_of(FormField.t() | nil) :: [String.t()]
  def errors_of(%FormField{} = field) do
    if used_input?(field), do: Enum.map(field.errors, &translate_error/1), else: []
  end

  def errors_of(_no_field), do: []

  @doc """
  Renders the hidden inputs that a control submits through. The script keeps them up to date.

  A list goes out under `name[]`. An empty one is a single `""`, which Ecto casts to `[]`.

  Where an element on show is the field while there is no script, these must not stand in its way.
  So `data-name` and `data-required` give a name and a constraint that only the script applies.
  """
  attr :name, :string, default: nil
  attr :value, :any, default: nil, doc: "One value, or a list. Unless `multiple`, its first."
  attr :multiple, :boolean, default: false
  attr :rest, :global, include: ~w(autocomplete disabled form required)

  def field_inputs(%{multiple: true} = assigns) do
    ~H"""
    <span class="salad-field-inputs">
      <input
        :for={value <- with([] <- List.wrap(@value), do: [""])}
        type="text"
        hidden
        data-field
        name={list_name(@name)}
        value={value}
        {once_scripted(@rest)}
      />
      <textarea hidden data-field-memory></textarea>
    </span>
    """
  end

  def field_inputs(assigns) do
    ~H"""
    <input type="text" hidden data-field name={@name} value={only(@value)} {once_scripted(@rest)} />
    """
  end

  defp once_scripted(%{"data-name": name, required: true} = rest) when is_binary(name),
    do: rest |> Map.delete(:required) |> Map.put(:"data-required", true)

  defp once_scripted(rest), do: rest

  defp only(values) when is_list(values), do: List.first(values, "")
  defp only(value), do: value

  @doc "The name under which a list is submitted."
  @spec list_name(String.t() | atom()) :: String.t() | nil
  def list_name(nil), do: nil
  def list_name(name), do: String.replace_suffix(to_string(name), "[]", "") <> "[]"

  @doc "Renders a control's description and errors, under the ids in its `@describedby`."
  attr :id, :string, required: true
  attr :description, :string, default: nil
  attr :errors, :list, default: []

  def field_messages(assigns) do
    ~H"""
    <p :if={@description} id={"#{@id}-description"} class="salad-field-description">
      {@description}
    </p>
    <div :if={@errors != []} id={"#{@id}-errors"} class="salad-field-errors" role="alert">
      <p :for={error <- @errors}>{error}</p>
    </div>
    """
  end

  defp check_field!(field) when field == nil or is_struct(field, FormField), do: field

  defp check_field!(other) do
    raise ArgumentError,
          "expected the attr field to be a form's field, as in @form[:role], got: #{inspect(other)}"
  end

  defp or_field(given, nil, _key), do: given
  defp or_field(given, field, key), do: given || Map.fetch!(field, key)

  defp value(nil, %FormField{value: value}, default), do: with(nil <- value, do: default)
  defp value(given, _field, _default), do: given

  defp errors(given, field), do: with([] <- given || [], do: errors_of(field))

  defp describedby(id, description, errors) do
    ids = [description && "#{id}-description", errors != [] && "#{id}-errors"]
    if Enum.any?(ids), do: ids |> Enum.filter(& &1) |> Enum.join(" ")
  end

  defp input_attrs(rest), do: Enum.sort(Map.take(rest, [:"phx-target" | @input_attrs]))

  # On an input, `@pacing` holds for its other bindings too.
  defp without_input_attrs(rest) do
    paced? = Enum.any?(@paced, &is_map_key(rest, &1))
    Map.drop(rest, if(paced?, do: @input_attrs -- @pacing, else: @input_attrs))
  end

  # Tells the browser which record an unedited field shows. Two records may have the same value,
  # and what the user did to the first must still go when the form gets the second.
  defp record(%FormField{form: %{params: params, data: data}, field: key}) do
    cond do
      is_map(params) and is_map_key(params, to_string(key)) -> nil
      id = is_map(data) && Map.get(data, :id) -> :erlang.phash2(id)
      true -> 0
    end
  end

  defp record(_field), do: nil

  defp id_from_name!(nil), do: raise(ArgumentError, "a control needs the attr id, name or field")

  defp id_from_name!(name) do
    name |> to_string() |> String.replace(~r/[^\w-]+/u, "_") |> String.trim_trailing("_")
  end

  defp translate_error({message, opts} = error) do
    case Application.get_env(:salad_ui, :error_translator_function) do
      {module, function} -> apply(module, function, [error])
      nil -> Regex.replace(~r/%{(\w+)}/, message, &interpolate(opts, &2, &1))
    end
  end

  defp translate_error(message), do: message

  defp interpolate(opts, name, placeholder) do
    Enum.find_value(opts, placeholder, fn {key, value} ->
      to_string(key) == name && to_string(value)
    end)
  end
end
