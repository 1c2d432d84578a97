defmodule SaladUI.Sheet do
  @moduledoc """
  A dialog that slides in from an edge of the screen.

      <.sheet id="filters">
        <.sheet_trigger><.button>Filters</.button></.sheet_trigger>
        <.sheet_content side="left">
          <.sheet_header><.sheet_title>Filters</.sheet_title></.sheet_header>
          <.sheet_footer><.sheet_close><.button>Done</.button></.sheet_close></.sheet_footer>
        </.sheet_content>
      </.sheet>

  It uses the script of `SaladUI.Dialog`, and adds to its styles.

  ## Events

  `on-open` and `on-close`, with `open`; `on-close-request` and `on-exit-complete`, as for a dialog.

  ## Commands

  `open`, `close`, `toggle` and `focus`.

  ## Keys

  | Key | Action |
  |---|---|
  | Tab, Shift+Tab | Moves the focus within the sheet. |
  | Escape | Closes the sheet. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text

  alias SaladUI.{Dialog, Earlier}

  @sides ~w(top right bottom left)

  @doc "Renders the root, which holds the trigger and the content."
  attr :id, :string, required: true
  attr :modal, :boolean, default: true, doc: "Blocks the page behind it."
  attr :open, :boolean, default: false, doc: "Opens or closes it when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`open` wins after every event's reply."
  attr :"close-on-outside-click", :boolean, default: true
  attr :"close-on-escape", :boolean, default: true

  attr :above, :string,
    default: nil,
    doc:
      "Selects what stays usable above it, such as a widget's suggestions. A flash always does."

  attr :"initial-focus", :string, default: nil, doc: "Selects what gets the focus on opening."
  attr :"final-focus", :string, default: nil, doc: "Selects what gets the focus on closing."
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-close-request", :any, default: nil
  attr :"on-exit-complete", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def sheet(assigns), do: assigns |> Earlier.sheet() |> Dialog.dialog()

  @doc "Opens the sheet. It may hold text or wrap a button."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def sheet_trigger(assigns), do: Dialog.dialog_trigger(assigns)

  @doc "Renders the panel."
  attr :side, :string, default: "right", values: @sides
  attr :"close-button", :boolean, default: true, doc: "Shows a cross in the corner."
  attr :"close-label", :string, default: "Close", doc: "What screen readers call the cross."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sheet_content(assigns) do
    assigns = assigns |> translate([:"close-label"]) |> check_attrs!(side: @sides)

    ~H"""
    <Dialog.dialog_content
      class={["salad-sheet-content", @class]}
      close-button={assigns[:"close-button"]}
      close-label={assigns[:"close-label"]}
      data-side={@side}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </Dialog.dialog_content>
    """
  end

  @doc "Groups the title and the description."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def sheet_header(assigns), do: Dialog.dialog_header(assigns)

  @doc "Names the sheet."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def sheet_title(assigns), do: Dialog.dialog_title(assigns)

  @doc "Describes the sheet."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def sheet_description(assigns), do: Dialog.dialog_description(assigns)

  @doc "Lines up the actions, at the far end of the sheet."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sheet_footer(assigns) do
    ~H"""
    <div class={["salad-dialog-footer salad-sheet-footer", @class]} {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Closes the sheet. It may hold text or wrap a button."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def sheet_close(assigns), do: Dialog.dialog_close(assigns)
end
