defmodule SaladUI.Popover do
  @moduledoc """
  A small window that opens beside its trigger.

      <.popover id="size">
        <.popover_trigger><.button>Size</.button></.popover_trigger>
        <.popover_content side="right" arrow>
          <.popover_title>Size</.popover_title>
          <.popover_close><.button>Done</.button></.popover_close>
        </.popover_content>
      </.popover>

  It flips and slides to stay in view, and no container clips it.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-open`, `on-close` | `open` |
  | `on-trigger-value-changed` | `value` |
  | `on-escape-key-down`, `on-interact-outside`, `on-exit-complete` | |

  ## Commands

  `open`, `close`, `toggle`, `focus`, `reposition`, and `set_trigger_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Enter, Space | On the trigger, opens or closes the popover. |
  | Tab | Moves through the content. Leaving it closes the popover. |
  | Escape | Closes the popover, and returns the focus. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Wiring

  @doc "Renders the root, which holds the trigger and the content."
  attr :id, :string, required: true
  attr :open, :boolean, default: false, doc: "Opens or closes it when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`open` wins after every event's reply."
  attr :modal, :boolean, default: false, doc: "Blocks the page and traps the focus."
  attr :"auto-focus", :boolean, default: true, doc: "Moves the focus in on opening."
  attr :"restore-focus", :boolean, default: true, doc: "Returns the focus on closing."
  attr :"initial-focus", :string, default: nil, doc: "Selects what gets the focus on opening."
  attr :"final-focus", :string, default: nil, doc: "Selects what gets the focus on closing."
  attr :"close-on-escape", :boolean, default: true
  attr :"close-on-outside-click", :boolean, default: true
  attr :positioning, :map, default: nil, doc: "Zag's options, such as `%{flip: false}`."
  attr :"portal-container", :string, default: nil, doc: "Has no effect: nothing clips a popup."
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-trigger-value-changed", :any, default: nil
  attr :"on-escape-key-down", :any, default: nil
  attr :"on-interact-outside", :any, default: nil
  attr :"on-exit-complete", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def popover(assigns) do
    assigns =
      wire(assigns, :popover, ~w(
        positioning initial-focus final-focus open default-open controlled modal auto-focus
        restore-focus close-on-escape close-on-outside-click
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-popover-root", @class]}
      phx-hook="SaladUI"
      data-component="popover"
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

  @doc "Opens the popover. It may hold text or wrap a button."
  attr :value, :string, default: nil, doc: "Tells several triggers apart."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def popover_trigger(assigns) do
    ~H"""
    <div
      class={["salad-popover-trigger", @class]}
      data-part="trigger"
      data-value={@value}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "What the popover points at, if that is not its trigger."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def popover_anchor(assigns) do
    ~H"""
    <div class={["salad-popover-anchor", @class]} data-part="anchor" {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Renders the window. Without a `popover_title/1`, the trigger names it."
  attr :side, :string, default: "bottom", values: ~w(top right bottom left)
  attr :align, :string, default: "center", values: ~w(start center end)
  attr :"side-offset", :integer, default: 8, doc: "The gap to the trigger, in pixels."
  attr :"align-offset", :integer, default: 0
  attr :arrow, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def popover_content(assigns), do: SaladUI.Popup.popup(assigns, "salad-popover-content")

  @doc "Names the popover."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def popover_title(assigns) do
    ~H"""
    <h2 class={["salad-popover-title", @class]} data-part="title" {aria(@rest)}>
      {render_slot(@inner_block)}
    </h2>
    """
  end

  @doc "Describes the popover."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def popover_description(assigns) do
    ~H"""
    <p class={["salad-popover-description", @class]} data-part="description" {aria(@rest)}>
      {render_slot(@inner_block)}
    </p>
    """
  end

  @doc "Closes the popover. It may hold text or wrap a button."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def popover_close(assigns) do
    ~H"""
    <div class={["salad-popover-close", @class]} data-part="close-trigger" {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end
end
