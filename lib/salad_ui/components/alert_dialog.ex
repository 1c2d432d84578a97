defmodule SaladUI.AlertDialog do
  @moduledoc """
  A dialog that interrupts with a question, and waits for the answer.

      <.alert_dialog id="delete">
        <.alert_dialog_trigger><.button>Delete</.button></.alert_dialog_trigger>
        <.alert_dialog_content>
          <.alert_dialog_header>
            <.alert_dialog_title>Delete this project?</.alert_dialog_title>
            <.alert_dialog_description>This cannot be undone.</.alert_dialog_description>
          </.alert_dialog_header>
          <.alert_dialog_footer>
            <.alert_dialog_cancel>Cancel</.alert_dialog_cancel>
            <.alert_dialog_action phx-click="delete">Delete</.alert_dialog_action>
          </.alert_dialog_footer>
        </.alert_dialog_content>
      </.alert_dialog>

  The focus starts on the cancel button, and a click outside does nothing. It uses the script and
  the styles of `SaladUI.Dialog`.

  ## Events

  `on-open` and `on-close`, with `open`; `on-close-request` and `on-exit-complete`, as for a dialog.

  ## Commands

  `open`, `close`, `toggle` and `focus`.

  ## Keys

  | Key | Action |
  |---|---|
  | Tab, Shift+Tab | Moves between the answers. |
  | Escape | Cancels. |
  """

  use SaladUI, :component

  import SaladUI.Aria

  alias SaladUI.{Button, Dialog}

  @variants ~w(default secondary destructive outline ghost link)
  @sizes ~w(default sm lg icon)

  @doc "Renders the root, which holds the trigger and the content."
  attr :id, :string, required: true
  attr :open, :boolean, default: false, doc: "Opens or closes it when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`open` wins after every event's reply."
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

  def alert_dialog(assigns) do
    assigns |> Map.put(:role, "alertdialog") |> Dialog.dialog()
  end

  @doc "Opens the alert dialog. It may hold text or wrap a button."
  attr :as, :any, default: "div", doc: "A tag's name or a function component."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def alert_dialog_trigger(assigns), do: Dialog.dialog_trigger(assigns)

  @doc "Renders the window."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def alert_dialog_content(assigns) do
    assigns |> Map.put(:"close-button", false) |> Dialog.dialog_content()
  end

  @doc "Groups the title and the description."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def alert_dialog_header(assigns), do: Dialog.dialog_header(assigns)

  @doc "Asks the question."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def alert_dialog_title(assigns), do: Dialog.dialog_title(assigns)

  @doc "Tells the consequences."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def alert_dialog_description(assigns), do: Dialog.dialog_description(assigns)

  @doc "Lines up the answers."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def alert_dialog_footer(assigns), do: Dialog.dialog_footer(assigns)

  @doc "A button that closes the alert dialog."
  attr :variant, :string, default: "outline", values: @variants
  attr :size, :string, default: "default", values: @sizes
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(disabled)
  slot :inner_block, required: true

  def alert_dialog_cancel(assigns) do
    ~H"""
    <Button.button
      type="button"
      variant={@variant}
      size={@size}
      class={@class}
      data-part="close-trigger"
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </Button.button>
    """
  end

  @doc "A button that confirms. Give it a `phx-click`, a link or `type=\"submit\"`."
  attr :type, :string, default: "button"
  attr :variant, :string, default: "default", values: @variants
  attr :size, :string, default: "default", values: @sizes
  attr :close, :boolean, default: true, doc: "Set to `false` to close later, with a command."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(disabled form name value href navigate patch method)
  slot :inner_block, required: true

  def alert_dialog_action(assigns) do
    ~H"""
    <Button.button
      type={@type}
      variant={@variant}
      size={@size}
      class={@class}
      data-action={@close && "close"}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </Button.button>
    """
  end
end
