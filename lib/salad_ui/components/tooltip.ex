defmodule SaladUI.Tooltip do
  @moduledoc """
  A short hint that shows on hover, on keyboard focus and on a long press.

      <.tooltip id="archive-hint">
        <.tooltip_trigger><.button phx-click="archive">Archive</.button></.tooltip_trigger>
        <.tooltip_content>Hides it from the list</.tooltip_content>
      </.tooltip>

  The trigger only describes the control that it wraps: a submit button still submits. A long
  press does not click that control, and its hint stays until the next touch.

  Several triggers, each with a `value`, can share one hint. It moves to the one in use, and
  `on-trigger-value-changed` tells the server what to render in it.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-open`, `on-close` | `open` |
  | `on-trigger-value-changed` | `value` |
  | `on-escape-key-down`, `on-exit-complete` | |

  ## Commands

  `open`, `close`, `toggle`, `focus`, `reposition`, and `set_trigger_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Tab | Shows the hint while the trigger has the focus. |
  | Escape | Hides the hint, and nothing else. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Wiring

  alias SaladUI.Popup

  @doc "Renders the root, which holds the triggers and the content."
  attr :id, :string, default: nil, doc: "Give one in a list, where a made-up id does not last."
  attr :"open-delay", :integer, default: 150, doc: "In milliseconds."
  attr :"close-delay", :integer, default: 100
  attr :open, :boolean, default: false, doc: "Opens or closes it when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`open` wins after every event's reply."
  attr :disabled, :boolean, default: false
  attr :interactive, :boolean, default: true, doc: "Stays while the pointer is on the hint."
  attr :"close-on-click", :boolean, default: true
  attr :"close-on-pointer-down", :boolean, default: nil, doc: "Defaults to `close-on-click`."
  attr :"close-on-escape", :boolean, default: true
  attr :"close-on-scroll", :boolean, default: true
  attr :positioning, :map, default: nil, doc: "Zag's options, such as `%{flip: false}`."
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-trigger-value-changed", :any, default: nil, doc: "Tells which trigger it is at."
  attr :"on-escape-key-down", :any, default: nil
  attr :"on-exit-complete", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def tooltip(assigns) do
    assigns =
      assigns
      |> assign_any_id()
      |> wire(:tooltip, ~w(
        positioning close-on-pointer-down open-delay close-delay open default-open controlled
        disabled interactive close-on-click close-on-escape close-on-scroll
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-tooltip-root", @class]}
      phx-hook="SaladUI"
      data-component="tooltip"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "What the hint is about. It may hold text or wrap a control."
  attr :value, :string, default: nil, doc: "Tells several triggers apart."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def tooltip_trigger(assigns) do
    ~H"""
    <div
      class={["salad-tooltip-trigger", @class]}
      data-part="trigger"
      data-value={@value}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Renders the hint."
  attr :side, :string, default: "top", values: ~w(top right bottom left)
  attr :align, :string, default: "center", values: ~w(start center end)
  attr :"side-offset", :integer, default: 8, doc: "The gap to the trigger, in pixels."
  attr :"align-offset", :integer, default: 0
  attr :arrow, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def tooltip_content(assigns), do: Popup.popup(assigns, "salad-tooltip-content")
end
