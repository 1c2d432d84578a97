defmodule SaladUI.Dialog do
  @moduledoc """
  A window over the page, which holds the focus until it is closed.

      <.dialog id="profile" on-close="discard">
        <.dialog_trigger><.button>Edit profile</.button></.dialog_trigger>
        <.dialog_content>
          <.dialog_header>
            <.dialog_title>Edit profile</.dialog_title>
            <.dialog_description>Others see your changes at once.</.dialog_description>
          </.dialog_header>
          <.dialog_footer>
            <.dialog_close><.button variant="outline">Cancel</.button></.dialog_close>
          </.dialog_footer>
        </.dialog_content>
      </.dialog>

  For content that is costly to render, have `on-open` set an assign and put the content behind an
  `:if`. The dialog takes its name from a title that arrives later.

  With a `:heading`, one tag will do, and is quicker to render:

      <.dialog id="terms">
        <:trigger><.button>Terms</.button></:trigger>
        <:heading>Terms of sale</:heading>
        <p>Payment is due in 30 days.</p>
        <:footer><.dialog_close><.button>Done</.button></.dialog_close></:footer>
      </.dialog>

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-open`, `on-close` | `open` |
  | `on-close-request` | `reason`: `"escape"`, `"outside"` or `"close-trigger"` |
  | `on-trigger-value-changed` | `value` |
  | `on-escape-key-down`, `on-interact-outside`, `on-exit-complete` | |

  ## Commands

  `open`, `close`, `toggle`, `focus`, and `set_trigger_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Enter, Space | On the trigger, opens the dialog. |
  | Tab, Shift+Tab | Moves the focus within the dialog. |
  | Escape | Closes the dialog, and returns the focus to what opened it. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text
  import SaladUI.Wiring

  @roles ~w(dialog alertdialog)

  @doc "Renders the root, which holds the triggers and the content."
  attr :id, :string, required: true
  attr :open, :boolean, default: false, doc: "Opens or closes the dialog when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`open` wins after every event's reply."
  attr :modal, :boolean, default: true, doc: "Blocks the page behind it."
  attr :role, :string, default: "dialog", values: @roles
  attr :"close-on-escape", :boolean, default: true

  attr :"close-on-outside-click", :boolean,
    default: true,
    doc: "Applies to a modal dialog, unless its role is `alertdialog`."

  attr :above, :string,
    default: nil,
    doc:
      "Selects what stays usable above it, such as a widget's suggestions. A flash always does."

  attr :"initial-focus", :string, default: nil, doc: "Selects what gets the focus on opening."
  attr :"final-focus", :string, default: nil, doc: "Selects what gets the focus on closing."
  attr :"restore-focus", :boolean, default: true, doc: "Returns the focus on closing."
  attr :"trap-focus", :boolean, default: nil, doc: "Defaults to `modal`."
  attr :"prevent-scroll", :boolean, default: nil, doc: "Defaults to `modal`."
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil

  attr :"on-close-request", :any,
    default: nil,
    doc: "Fires instead of closing. Answer it with the `close` command."

  attr :"on-trigger-value-changed", :any, default: nil, doc: "Tells which trigger was used."
  attr :"on-escape-key-down", :any, default: nil
  attr :"on-interact-outside", :any, default: nil
  attr :"on-exit-complete", :any, default: nil, doc: "Fires when it has animated out."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :trigger, doc: "With `:heading`: text or a button that opens it."
  slot :heading, doc: "Makes it one tag, whose content is the dialog's."
  slot :description
  slot :footer
  slot :inner_block

  def dialog(assigns) do
    assigns =
      assigns
      |> track_rest()
      |> check_attrs!(role: @roles)
      |> wire(:dialog, ~w(
        above initial-focus final-focus trap-focus prevent-scroll open default-open controlled
        modal role close-on-escape close-on-outside-click restore-focus
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-dialog-root", @class]}
      phx-hook="SaladUI"
      data-component="dialog"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      {if @heading == [], do: render_slot(@inner_block), else: from_slots(assigns)}
    </div>
    """
  end

  defp from_slots(assigns) do
    ~H"""
    <div :if={@trigger != []} class="salad-dialog-trigger" data-part="trigger">
      {render_slot(@trigger)}
    </div>
    <div class="salad-dialog-positioner" data-part="positioner" hidden>
      <div class="salad-dialog-content" data-part="content">
        <div class="salad-dialog-header">
          <h2 class="salad-dialog-title" data-part="title">{render_slot(@heading)}</h2>
          <p :if={@description != []} class="salad-dialog-description" data-part="description">
            {render_slot(@description)}
          </p>
        </div>
        {render_slot(@inner_block)}
        <div :if={@footer != []} class="salad-dialog-footer">{render_slot(@footer)}</div>
        <button
          type="button"
          class="salad-dialog-close-trigger"
          data-part="close-trigger"
          aria-label={t("Close")}
        ></button>
      </div>
    </div>
    """
  end

  @doc "Opens the dialog. It may hold text or wrap a button."
  attr :as, :any, default: "div", doc: "A tag's name or a function component."
  attr :value, :string, default: nil, doc: "Tells several triggers apart."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def dialog_trigger(assigns) do
    ~H"""
    <.dynamic
      tag={@as}
      class={["salad-dialog-trigger", @class]}
      data-part="trigger"
      data-value={@value}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  @doc "Renders the window. Without a `dialog_title/1`, give it an `aria-label`."
  attr :"close-button", :boolean, default: true, doc: "Shows a cross in the corner."
  attr :"close-label", :string, default: "Close", doc: "What screen readers call the cross."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def dialog_content(assigns) do
    assigns = assigns |> track_rest() |> translate([:"close-label"])

    ~H"""
    <div class="salad-dialog-positioner" data-part="positioner" hidden>
      <div class={["salad-dialog-content", @class]} data-part="content" {aria(@rest)}>
        {render_slot(@inner_block)}
        <button
          :if={assigns[:"close-button"]}
          type="button"
          class="salad-dialog-close-trigger"
          data-part="close-trigger"
          aria-label={assigns[:"close-label"]}
        ></button>
      </div>
    </div>
    """
  end

  @doc "Groups the title and the description."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def dialog_header(assigns) do
    ~H"""
    <div class={["salad-dialog-header", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "Names the dialog."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def dialog_title(assigns) do
    assigns = track_rest(assigns)

    ~H"""
    <h2 class={["salad-dialog-title", @class]} data-part="title" {aria(@rest)}>
      {render_slot(@inner_block)}
    </h2>
    """
  end

  @doc "Describes the dialog. Screen readers read it after the title."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def dialog_description(assigns) do
    assigns = track_rest(assigns)

    ~H"""
    <p class={["salad-dialog-description", @class]} data-part="description" {aria(@rest)}>
      {render_slot(@inner_block)}
    </p>
    """
  end

  @doc "Lines up the dialog's actions."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def dialog_footer(assigns) do
    ~H"""
    <div class={["salad-dialog-footer", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "Closes the dialog. It may hold text or wrap a button."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def dialog_close(assigns) do
    ~H"""
    <div class={["salad-dialog-close", @class]} data-part="close-trigger" {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end
end
