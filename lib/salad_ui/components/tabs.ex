defmodule SaladUI.Tabs do
  @moduledoc """
  Panels of which one shows at a time.

      <.tabs id="settings" default="account">
        <.tabs_list aria-label="Settings">
          <.tabs_trigger value="account" selected>Account</.tabs_trigger>
          <.tabs_trigger value="billing">Billing</.tabs_trigger>
        </.tabs_list>
        <.tabs_content value="account" selected>…</.tabs_content>
        <.tabs_content value="billing">…</.tabs_content>
      </.tabs>

  To keep the tab in the URL, give each trigger a `patch`, and the root a `value` from the params.

  A part cannot see the root's attrs on the server, so mark the first trigger and panel to show as
  `selected`. Otherwise no panel shows until the script has loaded, and the page then shifts.

  A tab is known by its `value`. If the selected one goes, the one in its place is selected, or else
  the last. In a list that changes, give triggers and panels a `:key`, so that each keeps its nodes.

  A search in the page, a link to an id, or an invalid field selects the tab that holds it.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-tab-changed` | `value`, and the same as `tab` |
  | `on-value-changed` | `value` |
  | `on-focus-changed` | `focusedValue` |

  ## Commands

  `select` or `set_value` with `value`; `select_next`, `select_prev`, `clear_value` and `focus`.

  ## Keys

  | Key | Action |
  |---|---|
  | Left, Right | Moves to the tab beside it; Up and Down in a vertical list. |
  | Home, End | Moves to the first or the last tab. |
  | Enter, Space | Shows the tab, when the activation is manual. |
  | Tab | Moves on to the panel. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Wiring

  @link_attrs ~w(patch navigate href replace)a
  @orientations ~w(horizontal vertical)
  @modes ~w(automatic manual)

  @doc "Renders the root, which holds the list and the panels."
  attr :id, :string, required: true
  attr :default, :string, default: nil, doc: "The tab to start with. Defaults to the first."
  attr :"default-value", :string, default: nil, doc: "The same as `default`."
  attr :value, :any, default: nil, doc: "Selects a tab when it changes."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :orientation, :string, default: "horizontal", values: @orientations

  attr :"activation-mode", :string,
    default: "automatic",
    values: @modes,
    doc: "`manual` shows a tab on Enter, not on focus."

  attr :"loop-focus", :boolean, default: true, doc: "Goes on from the last tab to the first."

  attr :deselectable, :boolean,
    default: false,
    doc: "A click on the selected tab hides its panel."

  attr :"on-tab-changed", :any, default: nil
  attr :"on-value-changed", :any, default: nil
  attr :"on-focus-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def tabs(assigns) do
    assigns =
      assigns
      |> check_attrs!(orientation: @orientations, "activation-mode": @modes)
      |> derive("default-value": assigns[:"default-value"] || @default)
      |> wire(:tabs, ~w(
        value default-value controlled orientation activation-mode loop-focus deselectable
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-tabs-root", @class]}
      phx-hook="SaladUI"
      data-component="tabs"
      data-part="root"
      data-sleep
      data-orientation={@orientation}
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Holds the triggers. Give it an `aria-label`."
  attr :indicator, :boolean, default: false, doc: "The mark slides from tab to tab."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def tabs_list(assigns) do
    ~H"""
    <div
      class={["salad-tabs-list", @class]}
      role="tablist"
      data-part="list"
      data-indicator={@indicator}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "A tab. With `patch`, `navigate` or `href`, it is a link too."
  attr :value, :string, required: true
  attr :disabled, :boolean, default: false
  attr :selected, :boolean, default: false, doc: "Shows it as selected in the first render."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(patch navigate href replace)
  slot :inner_block, required: true

  def tabs_trigger(assigns) do
    assigns =
      derive(assigns,
        tag: if(!@disabled && link?(@rest), do: &link/1, else: "button"),
        rest: if(@disabled, do: disable(@rest), else: @rest)
      )

    ~H"""
    <.dynamic
      tag={@tag}
      class={["salad-tabs-trigger", @class]}
      role="tab"
      aria-selected={to_string(@selected == true)}
      tabindex={if @selected, do: "0", else: "-1"}
      data-part="trigger"
      data-state={if @selected, do: "active", else: "inactive"}
      data-value={@value}
      data-disabled={@disabled}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  defp link?(rest), do: Map.take(rest, @link_attrs) != %{}
  defp disable(rest), do: rest |> Map.drop(@link_attrs) |> Map.put(:disabled, true)

  @doc "A tab's panel."
  attr :value, :string, required: true
  attr :selected, :boolean, default: false, doc: "Shows it in the first render."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def tabs_content(assigns) do
    assigns = track_rest(assigns)

    ~H"""
    <div
      class={["salad-tabs-content", @class]}
      role="tabpanel"
      tabindex={@selected && "0"}
      aria-hidden={!@selected && "true"}
      data-part="content"
      data-state={if @selected, do: "active", else: "inactive"}
      data-value={@value}
      hidden={!@selected && "until-found"}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end
end
