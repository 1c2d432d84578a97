defmodule SaladUI.DropdownMenu do
  @moduledoc """
  A menu that opens from a button.

      <.dropdown_menu id="account">
        <.dropdown_menu_trigger><.button>Account</.button></.dropdown_menu_trigger>
        <.dropdown_menu_content align="end">
          <.dropdown_menu_link_item navigate={~p"/profile"}>Profile</.dropdown_menu_link_item>
          <.dropdown_menu_item phx-click={SaladUI.JS.dispatch_command("open", to: "#leave")}>
            Leave the team
          </.dropdown_menu_item>
        </.dropdown_menu_content>
      </.dropdown_menu>

  The items and their styles are those of `SaladUI.Menu`. Put a dialog that an item opens outside
  the menu, as the menu hides all that it holds when it closes. Several triggers, each with a
  `value`, can share one menu, which opens at the one that was used.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-open`, `on-close` | `open` |
  | `on-select` | `value` of any item, or else its text |
  | `on-highlight-changed` | `highlightedValue` |
  | `on-trigger-value-changed` | `value` |
  | `on-escape-key-down`, `on-interact-outside`, `on-exit-complete` | |

  ## Commands

  `open`, `close`, `toggle`, `focus`, `reposition`; `set_highlighted_value` and `set_trigger_value`
  with `value`; `open_at` with `anchor`, the selector of what a menu with no trigger opens at.

  ## Keys

  | Key | Action |
  |---|---|
  | Enter, Space, Down | On the trigger, opens the menu at its first item. |
  | Up | On the trigger, opens the menu at its last item. |
  | Escape | Closes the menu, and returns the focus. |
  | Tab | Closes the menu, and moves on. |

  Within the menu, the keys are those of `SaladUI.Menu`.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Wiring

  alias SaladUI.{Menu, Popup}

  @doc "Renders the root, which holds the trigger and the content."
  attr :id, :string, required: true
  attr :open, :boolean, default: false, doc: "Opens or closes it when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`open` wins after every event's reply."
  attr :disabled, :boolean, default: false
  attr :"close-on-select", :boolean, default: true, doc: "`false` also holds for its submenus."
  attr :"loop-focus", :boolean, default: false, doc: "Goes on from the last item to the first."
  attr :typeahead, :boolean, default: true
  attr :positioning, :map, default: nil, doc: "Zag's options, such as `%{flip: false}`."
  attr :"use-portal", :boolean, default: false, doc: "Has no effect: nothing clips a popup."
  attr :"portal-container", :string, default: nil, doc: "Has no effect."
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

  def dropdown_menu(assigns) do
    assigns =
      wire(assigns, :dropdown_menu, ~w(
        positioning open default-open controlled disabled close-on-select loop-focus typeahead
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-dropdown-menu-root", @class]}
      phx-hook="SaladUI"
      data-component="dropdown-menu"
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

  @doc "Opens the menu. It may hold text or wrap a button."
  attr :as, :any, default: "div", doc: "A tag's name or a function component."
  attr :value, :string, default: nil, doc: "Tells several triggers apart."
  attr :disabled, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def dropdown_menu_trigger(assigns) do
    ~H"""
    <.dynamic
      tag={@as}
      class={["salad-dropdown-menu-trigger", @class]}
      data-part="trigger"
      data-value={@value}
      data-disabled={@disabled}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  @doc "Holds the items."
  attr :side, :string, default: "bottom", values: ~w(top right bottom left)
  attr :align, :string, default: "start", values: ~w(start center end)
  attr :"side-offset", :integer, default: 4, doc: "The gap to the trigger, in pixels."
  attr :"align-offset", :integer, default: 0
  attr :arrow, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def dropdown_menu_content(assigns), do: Popup.popup(assigns, "salad-menu-content")

  @doc "See `SaladUI.Menu.menu_item/1`."
  attr :value, :string, default: nil
  attr :variant, :string, default: "default", values: ~w(default destructive)
  attr :as, :any, default: "div"
  attr :disabled, :boolean, default: false
  attr :"keep-open", :boolean, default: false
  attr :"on-select", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(href navigate patch method)
  slot :inner_block, required: true
  def dropdown_menu_item(assigns), do: Menu.menu_item(assigns)

  @doc "See `SaladUI.Menu.menu_link_item/1`."
  attr :value, :string, default: nil
  attr :disabled, :boolean, default: false
  attr :variant, :string, default: "default", values: ~w(default destructive)
  attr :class, :any, default: nil

  attr :rest, :global,
    include: ~w(href navigate patch replace method csrf_token download target rel)

  slot :inner_block, required: true
  def dropdown_menu_link_item(assigns), do: Menu.menu_link_item(assigns)

  @doc "See `SaladUI.Menu.menu_checkbox_item/1`."
  attr :value, :string, default: nil
  attr :checked, :boolean, default: false
  attr :disabled, :boolean, default: false
  attr :"keep-open", :boolean, default: false
  attr :"on-select", :any, default: nil
  attr :"on-checked-change", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def dropdown_menu_checkbox_item(assigns), do: Menu.menu_checkbox_item(assigns)

  @doc "See `SaladUI.Menu.menu_label/1`."
  attr :inset, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def dropdown_menu_label(assigns), do: Menu.menu_label(assigns)

  @doc "See `SaladUI.Menu.menu_separator/1`."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block
  def dropdown_menu_separator(assigns), do: Menu.menu_separator(assigns)

  @doc "See `SaladUI.Menu.menu_group/1`."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def dropdown_menu_group(assigns), do: Menu.menu_group(assigns)

  @doc "See `SaladUI.Menu.menu_shortcut/1`."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def dropdown_menu_shortcut(assigns), do: Menu.menu_shortcut(assigns)

  for part <- ~w(radio_group radio_item sub sub_trigger sub_content) do
    @doc "See `SaladUI.Menu.menu_#{part}/1`."
    @spec unquote(:"dropdown_menu_#{part}")(map()) :: Phoenix.LiveView.Rendered.t()
    def unquote(:"dropdown_menu_#{part}")(assigns), do: Menu.unquote(:"menu_#{part}")(assigns)
  end
end
