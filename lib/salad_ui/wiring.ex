defmodule SaladUI.Wiring do
  @moduledoc """
  Sends a component's attrs to its script, with each default written only in its `attr`.

  For a component of your own, use `SaladUI.Helpers.assign_wiring/2`.
  """

  alias SaladUI.Helpers
  alias SaladUI.Wiring.Defaults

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
    defaults = Defaults.of(component)
    Helpers.assign_wiring(assigns, Enum.map(attrs, &{&1, defaults[&1]}) ++ others)
  end
end
