defmodule SaladUI.Helpers do
  @moduledoc "What components are built from, ours and yours."

  use Phoenix.Component

  alias Phoenix.LiveView.JS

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
    options = Enum.map(options, &if(is_atom(&1), do: {&1, nil}, else: &1))
    given = for {key, usual} <- options, assigns[key] not in [nil, usual], do: {key, assigns[key]}
    handlers = for {key, _} <- assigns, match?("on-" <> _, Atom.to_string(key)), do: key

    assigns
    |> assign_derived(:data_options, Keyword.keys(options), encode_options(given))
    |> assign_derived(:data_events, handlers, encode_events(assigns, handlers))
  end

  @doc """
  Assigns a value that was computed from the assigns in `sources`.

  `Phoenix.Component.assign/3` would count it as changed on every render, and send it again.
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
      handler -> Map.put(mappings, event, encodable_handler(handler, key))
    end
  end

  @doc "Encodes data for a JSON attribute."
  @spec json(term()) :: String.t()
  def json(data), do: Jason.encode!(data)

  @doc """
  Renders `tag`, which is a tag's name or a function component, with the other attributes.
  """
  attr :tag, :any, default: "div"
  attr :rest, :global
  slot :inner_block

  def dynamic(%{tag: tag} = assigns) when is_function(tag, 1) do
    {rest, assigns} = Map.pop(assigns, :rest)
    assigns |> Map.delete(:tag) |> assign(rest) |> tag.()
  end

  def dynamic(%{tag: "button"} = assigns) do
    ~H"""
    <button {Map.put_new(@rest, :type, "button")}>{render_slot(@inner_block)}</button>
    """
  end

  def dynamic(%{tag: "div"} = assigns) do
    ~H"""
    <div {@rest}>{render_slot(@inner_block)}</div>
    """
  end

  def dynamic(assigns) do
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

  defp encode_events(assigns, keys) do
    mappings =
      Enum.reduce(keys, %{}, fn key, mappings ->
        "on-" <> event = Atom.to_string(key)
        add_event_mapping(mappings, assigns, Map.get(@event_names, event, event), key)
      end)

    if mappings != %{}, do: json(mappings)
  end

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
