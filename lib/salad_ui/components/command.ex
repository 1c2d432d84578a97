defmodule SaladUI.Command do
  @moduledoc """
  A palette: a list of actions that typing narrows down.

      <.command_dialog id="palette" hotkey="mod+k">
        <.command_input placeholder="Type a command" />
        <.command_list>
          <.command_empty>Nothing matches.</.command_empty>
          <.command_group heading="Go to">
            <.command_item navigate={~p"/inbox"} keywords="mail">Inbox</.command_item>
            <.command_item phx-click="new_note">New note</.command_item>
          </.command_group>
        </.command_list>
      </.command_dialog>

  The filter ignores case and accents. To search on the server, set `filter={false}` and render the
  items for the query that `on-query-changed` brings. Enter then waits for the reply, and for
  `loading` to end, so that it never runs a result of an older query.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-select` | `value` of the item, or else its text |
  | `on-query-changed` | `query` |

  ## Commands

  `focus`, `clear`, and `set_query` with `query`. The dialog of `command_dialog/1` has the id
  `<id>_dialog`, and takes `open`, `close` and `toggle`.

  ## Keys

  | Key | Action |
  |---|---|
  | Down, Up | Moves through the items. |
  | Page Up, Page Down | Moves to the first or the last item. |
  | Enter | Clicks the highlighted item. |
  | Escape | Closes the dialog. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Dialog

  @doc "Renders a palette in the page."
  attr :id, :string, required: true
  attr :filter, :boolean, default: true, doc: "Filters in the browser."
  attr :debounce, :integer, default: 200, doc: "Milliseconds before `on-query-changed`."

  attr :loading, :boolean,
    default: false,
    doc: "Marks the list as busy, and hides the empty text."

  attr :"loop-focus", :boolean, default: false, doc: "Goes on from the last item to the first."
  attr :hotkey, :string, default: nil, doc: "Toggles the dialog around it."
  attr :"close-on-select", :boolean, default: false, doc: "Closes the dialog around it."
  attr :"on-select", :any, default: nil
  attr :"on-query-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def command(assigns) do
    assigns =
      wire(assigns, :command, ~w(hotkey filter debounce loading loop-focus close-on-select)a)

    ~H"""
    <div
      id={@id}
      class={["salad-command-root", @class]}
      phx-hook="SaladUI"
      data-component="command"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Renders a palette in a dialog. It takes the attrs of `command/1` too."
  attr :id, :string, required: true
  attr :open, :boolean, default: false, doc: "Opens or closes the dialog when it changes."
  attr :hotkey, :string, default: nil, doc: "Such as `\"mod+k\"`: ⌘K on a Mac, else Ctrl+K."
  attr :"close-on-select", :boolean, default: true
  attr :label, :string, default: "Commands", doc: "What screen readers call the dialog."
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(filter debounce loading loop-focus on-select on-query-changed)
  slot :trigger, doc: "A button that opens the dialog."
  slot :inner_block, required: true

  def command_dialog(assigns) do
    assigns = translate(assigns, [:label])

    ~H"""
    <Dialog.dialog
      id={"#{@id}_dialog"}
      open={@open}
      on-open={assigns[:"on-open"]}
      on-close={assigns[:"on-close"]}
      on-exit-complete={
        SaladUI.JS.dispatch_command("clear", to: {:inner, "[data-component=command]"})
      }
      phx-target={@rest[:"phx-target"]}
    >
      <Dialog.dialog_trigger :if={@trigger != []}>{render_slot(@trigger)}</Dialog.dialog_trigger>
      <Dialog.dialog_content
        class={["salad-command-dialog", @class]}
        close-button={false}
        aria-label={@label}
      >
        <.command
          id={@id}
          hotkey={@hotkey}
          close-on-select={assigns[:"close-on-select"]}
          {aria(@rest)}
        >
          {render_slot(@inner_block)}
        </.command>
      </Dialog.dialog_content>
    </Dialog.dialog>
    """
  end

  @doc "The search field."
  attr :"aria-label", :string, default: "Search"
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(name placeholder disabled)

  def command_input(assigns) do
    assigns = translate(assigns, [:"aria-label"])

    ~H"""
    <div class="salad-command-control">
      <input
        type="text"
        class={["salad-command-input", @class]}
        data-part="input"
        autocomplete="off"
        spellcheck="false"
        aria-label={assigns[:"aria-label"]}
        {aria(@rest)}
      />
    </div>
    """
  end

  @doc "Holds the items, and scrolls."
  attr :"aria-label", :string, default: "Suggestions"
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def command_list(assigns) do
    assigns = translate(assigns, [:"aria-label"])

    ~H"""
    <div
      class={["salad-command-list", @class]}
      role="listbox"
      tabindex="-1"
      data-part="list"
      aria-label={assigns[:"aria-label"]}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Shows when nothing matches."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def command_empty(assigns) do
    ~H"""
    <div
      class={["salad-command-empty", @class]}
      data-part="empty"
      aria-live="polite"
      hidden
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Groups items under a heading, and hides when none of them matches."
  attr :heading, :string, required: true
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def command_group(assigns) do
    ~H"""
    <div
      class={["salad-command-group", @class]}
      role="group"
      aria-label={@heading}
      data-part="item-group"
      {aria(@rest)}
    >
      <div class="salad-command-heading" aria-hidden="true">{@heading}</div>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "An action. Give it `phx-click`, `on-select`, or a link's `navigate`, `patch` or `href`."
  attr :value, :string, default: nil
  attr :keywords, :any, default: nil, doc: "More words that find it: a text or a list."
  attr :disabled, :boolean, default: false
  attr :selected, :boolean, default: false, doc: "Starts as the highlighted item."
  attr :"on-select", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(href navigate patch replace method target rel)
  slot :inner_block, required: true

  def command_item(assigns) do
    assigns = assign_wiring(assigns)

    ~H"""
    <.dynamic
      tag={if @rest[:href] || @rest[:navigate] || @rest[:patch], do: &link/1, else: "div"}
      class={["salad-command-item", @class]}
      role="option"
      tabindex="-1"
      data-part="item"
      data-value={@value}
      data-keywords={@keywords && Enum.join(List.wrap(@keywords), " ")}
      data-disabled={@disabled}
      data-default={@selected}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  @doc "A line between groups. It hides during a search."
  attr :class, :any, default: nil
  attr :rest, :global

  def command_separator(assigns) do
    ~H"""
    <div class={["salad-command-separator", @class]} data-part="separator" {aria(@rest)}></div>
    """
  end

  @doc "Shows an item's keys. It binds none."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def command_shortcut(assigns) do
    ~H"""
    <span class={["salad-command-shortcut", @class]} {aria(@rest)}>{render_slot(@inner_block)}</span>
    """
  end
end
