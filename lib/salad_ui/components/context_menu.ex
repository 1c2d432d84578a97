defmodule SaladUI.ContextMenu do
  @moduledoc """
  A menu that opens at the pointer, on a right click or a long press.

      <.context_menu id="file" on-select="file_action">
        <.context_menu_trigger>report.pdf</.context_menu_trigger>
        <.context_menu_content aria-label="File">
          <.menu_item value="rename">Rename</.menu_item>
          <.menu_item value="delete" variant="destructive">Delete</.menu_item>
        </.context_menu_content>
      </.context_menu>

  The items and their styles are those of `SaladUI.Menu`. Few people look for a context menu, so
  offer its actions in another place too. Several triggers, each with a `value`, can share one menu.
  It has no `open` or `default-open`, as only the user's gesture gives it a place.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-open`, `on-close` | `open` |
  | `on-select` | `value` of any item, or else its text |
  | `on-highlight-changed` | `highlightedValue` |
  | `on-trigger-value-changed` | `value` of the trigger that was used |
  | `on-escape-key-down`, `on-interact-outside`, `on-exit-complete` | |

  ## Commands

  `close`, `focus`; `set_highlighted_value` and `set_trigger_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Menu, Shift+F10 | On the trigger, opens the menu. |
  | Escape | Closes the menu, and returns the focus. |

  Within the menu, the keys are those of `SaladUI.Menu`.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Wiring

  @doc "Renders the root, which holds the triggers and the content."
  attr :id, :string, required: true
  attr :disabled, :boolean, default: false, doc: "Lets the browser's own menu show."
  attr :"close-on-select", :boolean, default: true, doc: "`false` also holds for its submenus."
  attr :"loop-focus", :boolean, default: false, doc: "Goes on from the last item to the first."
  attr :typeahead, :boolean, default: true
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-select", :any, default: nil
  attr :"on-highlight-changed", :any, default: nil
  attr :"on-trigger-value-changed", :any, default: nil
  attr :"on-escape-key-down", :any, default: nil
  attr :"on-interact-outside", :any, default: nil
  attr :"on-exit-complete", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def context_menu(assigns) do
    assigns =
      wire(assigns, :context_menu, ~w(disabled close-on-select loop-focus typeahead)a)

    ~H"""
    <div
      id={@id}
      class={["salad-context-menu-root", @class]}
      phx-hook="SaladUI"
      data-component="context-menu"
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

  @doc "The area that has the menu."
  attr :as, :any, default: "div", doc: "A tag's name or a function component."
  attr :value, :string, default: nil, doc: "Tells several triggers apart."
  attr :class, :any, default: nil
  attr :rest, :global, default: %{tabindex: "0"}
  slot :inner_block, required: true

  def context_menu_trigger(assigns) do
    ~H"""
    <.dynamic
      tag={@as}
      class={["salad-context-menu-trigger", @class]}
      data-part="context-trigger"
      data-value={@value}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  @doc "Holds the items. Give it an `aria-label`."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def context_menu_content(assigns), do: SaladUI.Menu.menu_sub_content(assigns)
end
