defmodule SaladUI.Earlier do
  @moduledoc """
  The one setting for an app that was written for the earlier SaladUI.

      config :salad_ui, :earlier, "beta"

  Its value is the release that the app came from, `"beta"` or `"1.0.0"`. Where the two libraries
  give the same code different meanings, it picks the earlier one. `mix salad.init` sets it when it
  upgrades an app, and [Upgrading](upgrading.md) lists what it changes.
  """

  import SaladUI.Derive

  @releases ~w(beta 1.0.0)
  @opening ~w(collapsible dialog dropdown_menu hover_card popover select tooltip)a

  # What Tailwind's `group-*:` and `peer-*:` variants in the app's templates look for.
  @markers %{
    checkbox: "peer",
    sidebar: "group peer",
    sidebar_menu_button: "peer/menu-button",
    sidebar_menu_item: "group/menu-item",
    sidebar_provider: "group/sidebar-wrapper"
  }

  @doc "Whether the setting is on."
  @spec on?() :: boolean()
  def on?, do: release!(Application.get_env(:salad_ui, :earlier)) != nil

  @doc false
  @spec release!(term()) :: String.t() | nil
  def release!(off) when off in [nil, false], do: nil
  def release!(release) when release in @releases, do: release

  def release!(other) do
    raise ArgumentError,
          ~s(expected config :salad_ui, :earlier to be "beta" or "1.0.0", got: #{inspect(other)})
  end

  @doc false
  @spec marker(atom()) :: String.t() | nil
  def marker(part), do: if(on?(), do: Map.fetch!(@markers, part))

  # The script keeps up a `data-state` that it finds on a root.
  @doc false
  @spec root_state(map(), atom()) :: map()
  def root_state(assigns, component) do
    if component in @opening and on?(),
      do: derive(assigns, rest: put_state(@rest, assigns[:open] || assigns[:"default-open"])),
      else: assigns
  end

  defp put_state(rest, open?),
    do: Map.put(rest, :"data-state", if(open?, do: "open", else: "closed"))

  # Apps still close a sheet by running the commands in this attribute.
  @doc false
  @spec sheet(map()) :: map()
  def sheet(assigns) do
    if on?(),
      do: put_in(assigns.rest[:"phx-hide-sheet"], SaladUI.JS.dispatch_command("close")),
      else: assigns
  end

  # LiveView takes an empty target for none. The script lets a `phx-target` win over it, and would
  # send a push that has no target at all to the LiveComponent around it.
  @doc false
  @spec aim(handler) :: handler when handler: term()
  def aim(js) when is_struct(js, Phoenix.LiveView.JS) do
    if on?(), do: Map.update!(js, :ops, &Enum.map(&1, fn op -> aim_op(op) end)), else: js
  end

  def aim(handler), do: handler

  defp aim_op(["push", args]), do: ["push", Map.put(args, :target, args[:target] || "")]
  defp aim_op(op), do: op
end
