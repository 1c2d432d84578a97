defmodule SaladUI.Drawer do
  @moduledoc """
  A panel that slides in from an edge, and that a swipe dismisses or resizes.

      <.drawer id="share">
        <.drawer_trigger><.button>Share</.button></.drawer_trigger>
        <.drawer_content>
          <.drawer_header><.drawer_title>Share this file</.drawer_title></.drawer_header>
          <.drawer_footer><.drawer_close><.button>Done</.button></.drawer_close></.drawer_footer>
        </.drawer_content>
      </.drawer>

  It stays above the on-screen keyboard, and opens fully for a field that is typed in. Content that
  scrolls does so before it drags, and `data-no-drag` on an element keeps a drag from starting there.
  So does `touch-action: none`, which a slider and the handle of a sortable item have.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-open`, `on-close` | `open` |
  | `on-snap-point-changed` | `snapPoint` |
  | `on-trigger-value-changed` | `value` |
  | `on-escape-key-down`, `on-interact-outside`, `on-exit-complete` | |

  ## Commands

  `open`, `close`, `toggle`, `focus`, and `set_snap_point` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Tab, Shift+Tab | Moves the focus within the drawer. It opens fully to show what has it. |
  | Escape | Closes the drawer. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Wiring

  alias SaladUI.Dialog

  @sides ~w(bottom top start end)

  @doc "Renders the root, which holds the trigger and the content."
  attr :id, :string, required: true
  attr :side, :string, default: "bottom", values: @sides
  attr :modal, :boolean, default: true, doc: "Blocks the page behind it."
  attr :open, :boolean, default: false, doc: "Opens or closes it when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`open` wins after every event's reply."

  attr :"snap-points", :list,
    default: nil,
    doc:
      ~s(Where it rests, from small to large: parts of the screen, or lengths such as `"12rem"`.)

  attr :"default-snap-point", :any, default: nil, doc: "Where it opens, if not at the first."
  attr :"snap-to-sequential-points", :boolean, default: false, doc: "A swipe skips no point."
  attr :"close-on-outside-click", :boolean, default: true
  attr :"close-on-escape", :boolean, default: true
  attr :"initial-focus", :string, default: nil, doc: "Selects what gets the focus on opening."
  attr :"final-focus", :string, default: nil, doc: "Selects what gets the focus on closing."
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-snap-point-changed", :any, default: nil
  attr :"on-trigger-value-changed", :any, default: nil
  attr :"on-escape-key-down", :any, default: nil
  attr :"on-interact-outside", :any, default: nil
  attr :"on-exit-complete", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def drawer(assigns) do
    assigns =
      assigns
      |> check_attrs!(side: @sides)
      |> wire(:drawer, ~w(
        side modal open default-open controlled snap-points default-snap-point
        snap-to-sequential-points close-on-outside-click close-on-escape initial-focus final-focus
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-dialog-root", @class]}
      phx-hook="SaladUI"
      data-component="drawer"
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

  @doc "Renders the panel, with a bar to drag it by."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def drawer_content(assigns) do
    ~H"""
    <div class="salad-dialog-positioner salad-drawer-positioner" data-part="positioner" hidden>
      <div class={["salad-drawer-content", @class]} data-part="content" {aria(@rest)}>
        <div class="salad-drawer-grabber" data-part="grabber"></div>
        <div class="salad-drawer-body">{render_slot(@inner_block)}</div>
      </div>
    </div>
    """
  end

  @doc "Opens the drawer. It may hold text or wrap a button."
  attr :value, :string, default: nil, doc: "Tells several triggers apart."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def drawer_trigger(assigns), do: Dialog.dialog_trigger(assigns)

  for {part, doc} <- [
        header: "Groups the title and the description.",
        title: "Names the drawer.",
        description: "Describes the drawer.",
        footer: "Lines up the actions.",
        close: "Closes the drawer. It may hold text or wrap a button."
      ] do
    @doc doc
    @spec unquote(:"drawer_#{part}")(map()) :: Phoenix.LiveView.Rendered.t()
    def unquote(:"drawer_#{part}")(assigns), do: Dialog.unquote(:"dialog_#{part}")(assigns)
  end
end
