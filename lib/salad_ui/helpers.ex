defmodule SaladUI.Helpers do
  @moduledoc "What components are built from, ours and yours."

  use Phoenix.Component

  alias Phoenix.HTML.FormField
  alias Phoenix.LiveView.JS

  # `SaladUI.Field` assigns these for the controls that have a field.
  @field_options ~w(record unlisted unlisted_text chosen_labels)a

  @event_names %{"open" => "opened", "close" => "closed"}

  @doc """
  Assigns the JSON for a root's `data-options` as `@data_options`, and for its
  `data-event-mappings` as `@data_events`.

  `options` names the assigns that the client needs. One that is `nil`, or has the value given
  beside its name, is left out, since the client assumes it. Every `on-*` assign is an event.

      assigns = assign_wiring(assigns, [:value, :"default-value", disabled: false])
  """
  @spec assign_wiring(map(), [atom() | {atom(), term()}]) :: map()
  def assign_wiring(assigns, options \\ []) do
    options = if is_map_key(assigns, :field), do: options ++ @field_options, else: options

    handlers = handlers(Map.keys(assigns))
    events = event_mappings(for key <- handlers, assigns[key], into: %{}, do: {key, assigns[key]})

    keys =
      if assigns[:__changed__], do: Enum.map(options, &with({key, _} <- &1, do: key)), else: []

    assigns
    |> assign_derived(:data_options, keys, encode_options(given(options, assigns)))
    |> assign_derived(:data_events, handlers, encode_events(events))
  end

  # Atoms sort by their text, so this finds `on-*` without making a string of every key.
  defp handlers([key | rest]) when key > :"on-" and key < :"on.", do: [key | handlers(rest)]
  defp handlers([_other | rest]), do: handlers(rest)
  defp handlers([]), do: []

  defp given([], _assigns), do: []
  defp given([key | rest], assigns) when is_atom(key), do: given([{key, nil} | rest], assigns)

  defp given([{key, usual} | rest], assigns) do
    case assigns do
      %{^key => value} when value not in [nil, usual] -> [{key, value} | given(rest, assigns)]
      _unset -> given(rest, assigns)
    end
  end

  @doc """
  Assigns a value that was computed from the assigns in `sources`.

  Prefer `SaladUI.Derive.derive/2`, which finds the sources itself.
  """
  @spec assign_derived(map(), atom(), [atom()], term()) :: map()
  def assign_derived(assigns, key, sources, value) do
    case Map.put(assigns, key, value) do
      %{__changed__: %{} = changed} = assigns ->
        if Enum.any?(sources, &is_map_key(changed, &1)),
          do: %{assigns | __changed__: Map.put(changed, key, true)},
          else: assigns

      assigns ->
        assigns
    end
  end

  @doc """
  Makes up an `@id` for a root that has no id, and no name or field to take one from.

  It differs each time that the component is rendered afresh, which then starts over.
  """
  @spec assign_any_id(map()) :: map()
  def assign_any_id(assigns) do
    if assigns[:id] || assigns[:name] || assigns[:field],
      do: assigns,
      else: Map.put(assigns, :id, "salad-#{System.unique_integer([:positive])}")
  end

  @doc """
  Raises an `ArgumentError` unless each named assign is `nil` or has one of the given values.

  `attr` checks only literals, at compile time. This covers the values that are computed.

      check_attrs!(assigns, side: ~w(top bottom), count: 1..12)
  """
  @spec check_attrs!(map(), [{atom(), Enumerable.t()}]) :: map()
  def check_attrs!(assigns, allowed) do
    for {key, values} <- allowed, (value = assigns[key]) != nil, value not in values do
      raise ArgumentError,
            "expected the attr #{key} to be one of #{inspect(values)}, got: #{inspect(value)}"
    end

    assigns
  end

  @doc "The `data-position` of a popup's positioner: where it goes, relative to its trigger."
  @spec position(String.t(), String.t(), number(), number()) :: String.t()
  def position(side, align, side_offset \\ 4, align_offset \\ 0) do
    check_attrs!(%{side: side, align: align},
      side: ~w(top right bottom left),
      align: ~w(start center end)
    )

    "#{side} #{align} #{side_offset} #{align_offset}"
  end

  @doc "Maps the client's `event` to the handler in the assign `key`, if that is set."
  @spec add_event_mapping(map(), map(), String.t(), atom()) :: map()
  def add_event_mapping(mappings \\ %{}, assigns, event, key) do
    case assigns[key] do
      none when none in [nil, false] -> mappings
      handler -> Map.put(mappings, event, encodable_handler(SaladUI.Earlier.aim(handler), key))
    end
  end

  @doc "Maps an event to each `on-*` assign that is set: `on-value-changed` is `value-changed`."
  @spec event_mappings(map()) :: map()
  def event_mappings(assigns) do
    for {key, _} <- assigns, "on-" <> event <- [to_string(key)], reduce: %{} do
      mappings -> add_event_mapping(mappings, assigns, Map.get(@event_names, event, event), key)
    end
  end

  @doc "Encodes data, which may hold `%JS{}` commands, for a JSON attribute."
  @spec json(term()) :: String.t()
  def json(data), do: data |> without_js() |> Jason.encode!()

  @doc "Fills in `@id`, `@name`, `@value` and `@errors` from `@field`, or `@value` from its default."
  @spec prepare_assign(map()) :: map()
  def prepare_assign(%{field: %FormField{} = field} = assigns) do
    value = with nil <- assigns[:value], do: field.value

    assigns
    |> assign(field: nil, id: assigns[:id] || field.id, name: input_name(assigns), value: value)
    |> assign(:errors, field_errors(field))
    |> prepare_assign()
  end

  def prepare_assign(assigns) do
    value = with none when none in [nil, "", []] <- assigns[:value], do: assigns[:"default-value"]
    assign(assigns, :value, with(nil <- value, do: assigns[:value]))
  end

  defp input_name(%{name: name}) when name not in [nil, false], do: name

  defp input_name(%{multiple: many, field: field}) when many not in [nil, false],
    do: SaladUI.Field.list_name(field.name)

  defp input_name(%{field: field}), do: field.name

  @doc "The field's translated errors, or none while the user has not touched it."
  @spec field_errors(FormField.t() | nil) :: [String.t()]
  defdelegate field_errors(field), to: SaladUI.Field, as: :errors_of

  @doc "Whether `field_errors/1` has any."
  @spec has_error?(FormField.t() | nil) :: boolean()
  def has_error?(field), do: field_errors(field) != []

  @doc "Joins a nested list of classes, without its `nil` and `false` entries."
  @spec classes(term()) :: String.t()
  def classes(classes) do
    [classes] |> List.flatten() |> Enum.reject(&(&1 in [nil, false, ""])) |> Enum.join(" ")
  end

  @doc """
  The classes that make any element look like a button.

      <a href="/help" class={button_variant(%{variant: "outline", size: "sm"})}>Help</a>
  """
  @spec button_variant(map() | keyword()) :: String.t()
  def button_variant(props \\ %{}) do
    looks = for key <- [:variant, :size], do: to_string(props[key] || "default")
    classes(["salad-button" | for(look <- looks, look != "default", do: "salad-button--#{look}")])
  end

  @doc """
  Renders the component `tag` as the component `child`. The tag must have an `as` attr.

      <.as_child tag={&dialog_trigger/1} child={&button/1} variant="outline">Edit</.as_child>
  """
  @spec as_child(map()) :: Phoenix.LiveView.Rendered.t()
  def as_child(assigns) do
    case Map.split(assigns, [:tag, :child]) do
      {%{tag: outer, child: inner}, attrs} when is_function(outer, 1) ->
        outer.(assign(attrs, as: inner))

      _incomplete ->
        raise ArgumentError, "as_child expects the attrs tag, a function component, and child"
    end
  end

  @doc """
  Renders `tag`, which is a tag's name or a function component, with the other attributes.
  """
  # With `attr`, the compiler would warn of every attribute that is not global, such as `href`.
  @spec dynamic(map()) :: Phoenix.LiveView.Rendered.t()
  def dynamic(%{tag: nil} = assigns), do: dynamic(%{assigns | tag: "div"})
  def dynamic(assigns), do: element(assigns)

  attr :tag, :any, default: "div"
  attr :rest, :global
  slot :inner_block

  defp element(%{tag: tag} = assigns) when is_function(tag, 1) do
    {rest, assigns} = Map.pop(assigns, :rest)
    assigns |> Map.drop([:tag, :__given__]) |> assign(rest) |> tag.()
  end

  defp element(%{tag: "button"} = assigns) do
    ~H"""
    <button {Map.put_new(@rest, :type, "button")}>{render_slot(@inner_block)}</button>
    """
  end

  defp element(%{tag: "div"} = assigns) do
    ~H"""
    <div {@rest}>{render_slot(@inner_block)}</div>
    """
  end

  defp element(assigns) do
    ~H"""
    <.dynamic_tag tag_name={@tag} {@rest}>{render_slot(@inner_block)}</.dynamic_tag>
    """
  end

  defp encode_options([]), do: nil

  defp encode_options(given) do
    json(Jason.OrderedObject.new(given))
  rescue
    error in [Protocol.UndefinedError, Jason.EncodeError] ->
      {key, value} = Enum.find(given, fn {_, value} -> not encodable?(value) end)
      message = "the attr #{key} cannot be sent to the browser as JSON: #{inspect(value)}"
      reraise ArgumentError, "#{message} (#{inspect(error.__struct__)})", __STACKTRACE__
  end

  defp encodable?(value), do: match?({:ok, _}, Jason.encode(value))

  defp encode_events(mappings), do: if(mappings != %{}, do: json(mappings))

  defp without_js(js) when is_struct(js, JS), do: encodable_handler(js, nil)
  defp without_js(list) when is_list(list), do: Enum.map(list, &without_js/1)

  defp without_js(map) when is_map(map) and not is_struct(map),
    do: Map.new(map, fn {key, value} -> {key, without_js(value)} end)

  defp without_js(other), do: other

  defp encodable_handler(event, _key) when is_binary(event), do: event

  # LiveView 1.1 has no JSON encoder for %JS{}, and one of ours would clash with that of 1.2.
  defp encodable_handler(js, _key) when is_struct(js, JS) do
    for [kind, args] <- Map.from_struct(js).ops, do: [kind, in_key_order(args)]
  end

  defp encodable_handler(other, key) do
    raise ArgumentError,
          "expected the attr #{key} to be an event's name or a %JS{}, got: #{inspect(other)}"
  end

  # The order of atom keys differs from one VM to the next; the markup should not.
  defp in_key_order(map) when is_map(map) and not is_struct(map) do
    Jason.OrderedObject.new(for {key, value} <- Enum.sort(map), do: {key, in_key_order(value)})
  end

  defp in_key_order(other), do: other
end
