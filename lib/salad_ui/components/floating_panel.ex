defmodule SaladUI.FloatingPanel do
  @moduledoc """
  A window that can be dragged and resized, while the page stays usable.

      <.floating_panel id="notes" default-size={%{width: 360, height: 240}} persist-rect>
        <.floating_panel_trigger><.button>Notes</.button></.floating_panel_trigger>
        <.floating_panel_content title="Notes">…</.floating_panel_content>
      </.floating_panel>

  A position is `%{x: …, y: …}` and a size `%{width: …, height: …}`, in pixels of the window; with
  `strategy="absolute"`, of the nearest positioned ancestor.

  The panel opens within its `boundary`, shrinks if that is too small, and stays in it when that
  changes or scrolls. A resize by pointer or key keeps to `grid-size` and `lock-aspect-ratio`; a
  size from the server does not. Hold Shift while dragging an edge to keep the ratio, and Alt to
  resize from the middle.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-open`, `on-close` | `open` |
  | `on-position-changed`, `on-position-change-end` | `position`, during and after a drag |
  | `on-size-changed`, `on-size-change-end` | `size`, during and after a resize |
  | `on-stage-changed` | `stage`: `"default"`, `"minimized"` or `"maximized"` |

  ## Commands

  `open`, `close`, `toggle`, `focus`, `minimize`, `maximize`, `restore`, `set_position` with `x` and
  `y`, and `set_size` with `width` and `height`.

  ## Keys

  | Key | Action |
  |---|---|
  | Arrows | With the focus on the panel itself, moves it; with Shift, ten times as far. |
  | Alt+Arrows | Resizes it. |
  | Escape | Undoes a drag, or else closes the panel. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text
  import SaladUI.Wiring

  @strategies ~w(fixed absolute)
  @anchors ~w(center trigger)
  @stages ~w(default minimized maximized)

  @doc "Renders the root, which holds the trigger and the content."
  attr :id, :string, required: true
  attr :disabled, :boolean, default: false
  attr :open, :boolean, default: false, doc: "Opens or closes it when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."

  attr :controlled, :boolean,
    default: false,
    doc: "`open`, and any `position`, `size` or `stage`, win after every event's reply."

  attr :position, :map, default: nil, doc: "Moves the panel when it changes."
  attr :"default-position", :map, default: nil

  attr :anchor, :string,
    default: "center",
    values: @anchors,
    doc: "Where it opens with no position."

  attr :size, :map, default: nil, doc: "Resizes the panel when it changes."
  attr :"default-size", :map, default: nil
  attr :stage, :string, default: nil, values: [nil | @stages], doc: "Applies when it changes."
  attr :"min-size", :map, default: nil
  attr :"max-size", :map, default: nil
  attr :draggable, :boolean, default: true
  attr :resizable, :boolean, default: true
  attr :"lock-aspect-ratio", :boolean, default: false
  attr :"grid-size", :integer, default: 1, doc: "Moves and resizes in steps of this many pixels."
  attr :boundary, :string, default: nil, doc: "Selects what it stays in. Defaults to the window."
  attr :"allow-overflow", :boolean, default: false, doc: "Lets a drag take it past the boundary."
  attr :"persist-rect", :boolean, default: false, doc: "Opens again where and as it was."

  attr :strategy, :string,
    default: "fixed",
    values: @strategies,
    doc: "`absolute` scrolls with the page."

  attr :"close-on-escape", :boolean, default: true
  attr :"restore-focus", :boolean, default: true, doc: "Returns the focus on closing."
  attr :"initial-focus", :string, default: nil, doc: "Selects what gets the focus on opening."
  attr :"final-focus", :string, default: nil, doc: "Selects what gets the focus on closing."
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-position-changed", :any, default: nil
  attr :"on-position-change-end", :any, default: nil
  attr :"on-size-changed", :any, default: nil
  attr :"on-size-change-end", :any, default: nil
  attr :"on-stage-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def floating_panel(assigns) do
    assigns =
      assigns
      |> check_attrs!(
        strategy: @strategies,
        anchor: @anchors,
        stage: @stages,
        "grid-size": 1..1000
      )
      |> check_numbers!([:position, :"default-position"], [:x, :y])
      |> check_numbers!([:size, :"default-size", :"min-size", :"max-size"], [:width, :height])
      |> wire(:floating_panel, ~w(
        position default-position size default-size stage min-size max-size boundary
        initial-focus final-focus open default-open controlled disabled anchor draggable
        resizable lock-aspect-ratio grid-size allow-overflow persist-rect strategy
        close-on-escape restore-focus
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-floating-panel-root", @class]}
      phx-hook="SaladUI"
      data-component="floating-panel"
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

  @doc "Opens the panel. It may hold text or wrap a button."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def floating_panel_trigger(assigns) do
    ~H"""
    <div class={["salad-floating-panel-trigger", @class]} data-part="trigger" {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Renders the window: a title bar with its buttons, the body, and the edges."
  attr :title, :string, required: true
  attr :stages, :boolean, default: true, doc: "Shows the buttons that minimize and maximize."
  attr :"minimize-label", :string, default: "Minimize"
  attr :"maximize-label", :string, default: "Maximize"
  attr :"restore-label", :string, default: "Restore"
  attr :"close-label", :string, default: "Close"
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def floating_panel_content(assigns) do
    assigns = translate(assigns, ~w(minimize-label maximize-label restore-label close-label)a)

    ~H"""
    <div class="salad-floating-panel-positioner" data-part="positioner" hidden>
      <div class={["salad-floating-panel-content", @class]} data-part="content" {aria(@rest)}>
        <div data-part="drag-trigger">
          <div class="salad-floating-panel-header" data-part="header">
            <h2 class="salad-floating-panel-title" data-part="title">{@title}</h2>
            <button
              :for={
                {stage, label} <- [
                  minimized: assigns[:"minimize-label"],
                  maximized: assigns[:"maximize-label"],
                  default: assigns[:"restore-label"]
                ]
              }
              :if={@stages}
              type="button"
              class="salad-floating-panel-button"
              data-part="stage-trigger"
              data-stage={stage}
              aria-label={label}
            ></button>
            <button
              type="button"
              class="salad-floating-panel-button"
              data-part="close-trigger"
              aria-label={assigns[:"close-label"]}
            ></button>
          </div>
        </div>
        <div class="salad-floating-panel-body" data-part="body">{render_slot(@inner_block)}</div>
        <div
          :for={axis <- ~w(n e s w ne se sw nw)}
          class="salad-floating-panel-resize-trigger"
          data-part="resize-trigger"
          data-axis={axis}
        >
        </div>
      </div>
    </div>
    """
  end

  defp check_numbers!(assigns, attrs, keys) do
    for attr <- attrs,
        map = assigns[attr],
        not (is_map(map) and Enum.all?(keys, &is_number(map[&1] || map["#{&1}"]))) do
      raise ArgumentError,
            "expected the attr #{attr} to have the numbers #{inspect(keys)}, got: #{inspect(map)}"
    end

    assigns
  end
end
