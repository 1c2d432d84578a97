defmodule SaladUI.Menu do
  @moduledoc """
  A list of actions that is always on show, and the items of every kind of menu.

      <.menu id="actions" aria-label="Actions">
        <.menu_item phx-click="rename">Rename <.menu_shortcut>F2</.menu_shortcut></.menu_item>
        <.menu_link_item navigate={~p"/settings"}>Settings</.menu_link_item>
        <.menu_sub id="move">
          <.menu_sub_trigger>Move to</.menu_sub_trigger>
          <.menu_sub_content><.menu_item on-select="move">Archive</.menu_item></.menu_sub_content>
        </.menu_sub>
      </.menu>

  `SaladUI.DropdownMenu` and `SaladUI.ContextMenu` hold the same items in a popup. The values in one
  menu must differ. An item's `phx-click` fires once, by mouse, touch or key.

  Markup of your own needs only `data-component="menu"` and the parts `trigger`, `positioner`,
  `content` and `item`.

  ## Events

  | Attr | On | Payload |
  |---|---|---|
  | `on-select` | an item, or a menu for all its items | `value`, or else the item's text |
  | `on-checked-change` | a checkbox item | `value`, `checked` |
  | `on-value-changed` | a radio group | `value` |
  | `on-highlight-changed` | a menu | `highlightedValue` |
  | `on-open`, `on-close` | a submenu | `open` |

  ## Commands

  `focus`, and `set_highlighted_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Down, Up, Home, End | Moves through the items. |
  | A letter | Moves to the next item that starts with it. |
  | Enter, Space | Does what a click does. |
  | Right, Left | Opens and closes a submenu; the other way round in right-to-left text. |
  | Escape | Closes a submenu. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Wiring

  @variants ~w(default destructive)

  @doc "Renders a menu in the page. Give it an `aria-label`."
  attr :id, :string, default: nil, doc: "Give one in a list, where a made-up id does not last."
  attr :"loop-focus", :boolean, default: false, doc: "Goes on from the last item to the first."
  attr :typeahead, :boolean, default: true
  attr :"on-select", :any, default: nil
  attr :"on-highlight-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menu(assigns) do
    assigns =
      assigns
      |> assign_any_id()
      |> Map.put(:inline, true)
      |> wire(:menu, ~w(inline loop-focus typeahead)a)

    ~H"""
    <div
      id={@id}
      class="salad-menu-root"
      phx-hook="SaladUI"
      data-component="menu"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      phx-target={@rest[:"phx-target"]}
    >
      <div
        class={["salad-menu-content salad-menu-inline", @class]}
        data-part="content"
        role="menu"
        tabindex="0"
        {aria(@rest)}
      >
        {render_slot(@inner_block)}
      </div>
    </div>
    """
  end

  @doc "An action. Give it `phx-click` or `on-select`."
  attr :value, :string, default: nil
  attr :variant, :string, default: "default", values: @variants
  attr :disabled, :boolean, default: false
  attr :"keep-open", :boolean, default: false, doc: "Leaves the menu open."
  attr :as, :any, default: "div", doc: "A tag's name or a function component."
  attr :"on-select", :any, default: nil
  attr :class, :any, default: nil

  attr :rest, :global,
    include: ~w(href navigate patch replace method csrf_token download target rel)

  slot :inner_block, required: true

  def menu_item(assigns) do
    assigns =
      assigns
      |> check_attrs!(variant: @variants)
      |> derive(data_events: events(assigns[:"on-select"], nil))

    ~H"""
    <.dynamic
      tag={@as}
      class={["salad-menu-item", @class]}
      role="menuitem"
      data-part="item"
      data-value={@value}
      data-variant={@variant != "default" && @variant}
      data-disabled={@disabled}
      data-keep-open={assigns[:"keep-open"]}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  @doc "An item that is a link, with the attributes of `Phoenix.Component.link/1`."
  attr :value, :string, default: nil
  attr :variant, :string, default: "default", values: @variants
  attr :disabled, :boolean, default: false
  attr :class, :any, default: nil

  attr :rest, :global,
    include: ~w(href navigate patch replace method csrf_token download target rel)

  slot :inner_block, required: true

  def menu_link_item(assigns), do: assigns |> Map.put(:as, &link/1) |> menu_item()

  @doc "An item that is on or off."
  attr :value, :string, default: nil
  attr :checked, :boolean, default: false, doc: "Wins over the user's choice when it changes."
  attr :disabled, :boolean, default: false
  attr :"keep-open", :boolean, default: false, doc: "Leaves the menu open."
  attr :"on-select", :any, default: nil
  attr :"on-checked-change", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menu_checkbox_item(assigns) do
    assigns =
      derive(assigns, data_events: events(assigns[:"on-select"], assigns[:"on-checked-change"]))

    ~H"""
    <div
      class={["salad-menu-item", @class]}
      role="menuitemcheckbox"
      aria-checked={to_string(@checked == true)}
      data-part="item"
      data-type="checkbox"
      data-value={@value}
      data-checked={@checked}
      data-disabled={@disabled}
      data-keep-open={assigns[:"keep-open"]}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Holds radio items, of which one is chosen."
  attr :value, :any, default: nil, doc: "Wins over the user's choice when it changes."
  attr :"on-value-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menu_radio_group(assigns) do
    assigns = assign_wiring(assigns)

    ~H"""
    <div
      class={["salad-menu-group", @class]}
      role="group"
      data-part="item-group"
      data-checked={@value != nil && to_string(@value)}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "One choice of a `menu_radio_group/1`."
  attr :value, :string, required: true
  attr :disabled, :boolean, default: false
  attr :"keep-open", :boolean, default: false, doc: "Leaves the menu open."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menu_radio_item(assigns) do
    ~H"""
    <div
      class={["salad-menu-item", @class]}
      role="menuitemradio"
      aria-checked="false"
      data-part="item"
      data-type="radio"
      data-value={@value}
      data-disabled={@disabled}
      data-keep-open={assigns[:"keep-open"]}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Groups items. A `menu_label/1` inside it names it."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menu_group(assigns) do
    ~H"""
    <div class={["salad-menu-group", @class]} role="group" data-part="item-group" {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "A heading among the items."
  attr :inset, :boolean, default: false, doc: "Lines it up with checkbox and radio items."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menu_label(assigns) do
    ~H"""
    <div
      class={["salad-menu-label", @class]}
      data-part="item-group-label"
      data-inset={@inset}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "A line between items."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def menu_separator(assigns) do
    ~H"""
    <div class={["salad-menu-separator", @class]} role="separator" {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Shows an item's keys. It binds none."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menu_shortcut(assigns) do
    ~H"""
    <span class={["salad-menu-shortcut", @class]} {aria(@rest)}>{render_slot(@inner_block)}</span>
    """
  end

  @doc "A submenu: a `menu_sub_trigger/1` and a `menu_sub_content/1`."
  attr :id, :string, required: true
  attr :"loop-focus", :boolean, default: false
  attr :"on-select", :any, default: nil
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menu_sub(assigns) do
    assigns = assigns |> Map.put(:submenu, true) |> wire(:menu_sub, ~w(submenu loop-focus)a)

    ~H"""
    <div
      id={@id}
      class={["salad-menu-sub-root", @class]}
      phx-hook="SaladUI"
      data-component="menu"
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

  @doc "The item that opens a submenu."
  attr :disabled, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menu_sub_trigger(assigns) do
    ~H"""
    <div
      class={["salad-menu-item salad-menu-sub-trigger", @class]}
      role="menuitem"
      data-part="trigger"
      data-disabled={@disabled}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Holds a submenu's items."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menu_sub_content(assigns) do
    ~H"""
    <div data-part="positioner" data-position hidden>
      <div class={["salad-menu-content", @class]} data-part="content" {aria(@rest)}>
        {render_slot(@inner_block)}
      </div>
    </div>
    """
  end

  defp events(on_select, on_checked_change) do
    handlers = %{"on-select": on_select, "on-checked-change": on_checked_change}

    mappings =
      %{}
      |> add_event_mapping(handlers, "item-selected", :"on-select")
      |> add_event_mapping(handlers, "checked-changed", :"on-checked-change")

    mappings != %{} && json(mappings)
  end
end
