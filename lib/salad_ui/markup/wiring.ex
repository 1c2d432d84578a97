defmodule SaladUI.Wiring do
  @moduledoc """
  Sends a component's attrs to its script, with each default written only in its `attr`.

  For a component of your own, use `SaladUI.Helpers.assign_wiring/2`.
  """

  alias SaladUI.{Earlier, Helpers}
  alias SaladUI.Markup.AttrDefaults

  @doc """
  Assigns `@data_options` and `@data_events` for the library's `component`, or for a copy of it.

      assigns = wire(assigns, :dialog, ~w(open modal role)a)

  The script assumes the defaults of the library's own attrs, so those are left out. If a copy gives
  an attr another default, that is sent like any other value.

  `others` names further assigns, each with the value that the script assumes for it. With `nil`
  there, as for a text that only the attr knows, the assign is always sent.
  """
  @spec wire(map(), atom(), [atom()], keyword()) :: map()
  def wire(assigns, component, attrs, others \\ []) do
    defaults = AttrDefaults.of(component)

    assigns
    |> Earlier.root_state(component)
    |> Helpers.assign_wiring(Enum.map(attrs, &{&1, Map.get(defaults, &1)}) ++ others)
  end

  @doc """
  A `phx-target` for the LiveComponent or LiveView that holds the element with this id. A binding
  with no target would always go to the LiveView.
  """
  @spec owner_of(String.Chars.t()) :: String.t()
  def owner_of(id), do: "[id='#{String.replace(to_string(id), ["\\", "'"], &("\\" <> &1))}']"

  @doc """
  Gives each entry of a slot its position, and a key from its `value` that suits an id. Entries that
  share a value can only be told apart by their positions, which are then the keys.
  """
  @spec keyed([map()]) :: [{map(), non_neg_integer(), String.t() | non_neg_integer()}]
  def keyed(slot) do
    keys = Enum.map(slot, &URI.encode_www_form(to_string(&1[:value])))
    distinct? = keys == Enum.uniq(keys)

    for {{entry, key}, index} <- slot |> Enum.zip(keys) |> Enum.with_index(),
        do: {entry, index, if(distinct?, do: key, else: index)}
  end

  @doc """
  Counts the assigns in `keys` as changed if any of `sources` is, and leaves their values alone.

  It is for the case in which a source is `nil` and gives nothing, since the last render may have
  had it.
  """
  @spec mark_derived(map(), [atom()], [atom()]) :: map()
  def mark_derived(%{__changed__: %{} = changed} = assigns, keys, sources) do
    if Enum.any?(sources, &is_map_key(changed, &1)),
      do: %{assigns | __changed__: Map.merge(changed, Map.from_keys(keys, true))},
      else: assigns
  end

  def mark_derived(assigns, _keys, _sources), do: assigns

  @doc """
  Keeps an empty `@rest` out of the diff. LiveView counts it as changed whenever anything is, so
  each component around a changed text would send it again. Call it before `@rest` is altered.
  """
  @spec track_rest(map()) :: map()
  def track_rest(%{__changed__: %{rest: _} = changed, rest: rest} = assigns)
      when map_size(rest) == 0 and not is_map_key(assigns.__given__, :rest),
      do: %{assigns | __changed__: Map.delete(changed, :rest)}

  def track_rest(assigns), do: assigns
end
