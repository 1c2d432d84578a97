defmodule SaladUI.Menubar do
  @moduledoc """
  A row of menus, as a desktop program has.

      <.menubar id="editor" aria-label="Editor">
        <.menubar_menu id="file" label="File">
          <.menu_item phx-click="save">Save</.menu_item>
          <.menu_link_item navigate="/files" aria-current="page">All files</.menu_link_item>
        </.menubar_menu>
        <.menubar_link navigate="/help">Help</.menubar_link>
      </.menubar>

  Each menu is a `SaladUI.DropdownMenu`, and holds the items of `SaladUI.Menu`. For a site's
  navigation, `SaladUI.NavigationMenu` suits better.

  While a menu is open, the mouse opens another by coming to its title. A click there leaves it open.

  ## Events

  Each menu has `on-open`, `on-close` and `on-select`.

  ## Commands

  `focus`. Each menu takes `open`, `close` and `toggle`.

  ## Keys

  | Key | Action |
  |---|---|
  | Left, Right | Move along the bar. From an open menu, they open the next. |
  | Home, End | On the bar, go to its ends. |
  | Enter, Space, Down, Up | Open a menu. |
  | Escape | Closes the menu. |
  """

  use SaladUI, :component

  import SaladUI.Aria

  alias SaladUI.DropdownMenu

  @doc "Renders the bar. Give it an `aria-label`."
  attr :id, :string, required: true
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def menubar(assigns) do
    ~H"""
    <div
      id={@id}
      class={["salad-menubar-root", @class]}
      phx-hook="SaladUI"
      data-component="menubar"
      data-part="root"
      role="menubar"
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "A title in the bar, with its menu."
  attr :id, :string, required: true
  attr :label, :string, required: true
  attr :disabled, :boolean, default: false
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-select", :any, default: nil
  attr :class, :any, default: nil, doc: "For the menu."
  attr :rest, :global
  slot :inner_block, required: true

  def menubar_menu(assigns) do
    ~H"""
    <DropdownMenu.dropdown_menu
      id={@id}
      disabled={@disabled}
      on-open={assigns[:"on-open"]}
      on-close={assigns[:"on-close"]}
      on-select={assigns[:"on-select"]}
      {aria(@rest)}
    >
      <button type="button" class="salad-menubar-trigger" data-part="trigger" role="menuitem">{@label}</button>
      <DropdownMenu.dropdown_menu_content side-offset={8} align-offset={-4} class={@class}>
        {render_slot(@inner_block)}
      </DropdownMenu.dropdown_menu_content>
    </DropdownMenu.dropdown_menu>
    """
  end

  @doc "A link in the bar."
  attr :current, :boolean, default: false, doc: "Marks the page that is showing."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(href navigate patch replace method download target rel)
  slot :inner_block, required: true

  def menubar_link(assigns) do
    ~H"""
    <.link
      class={["salad-menubar-trigger", @class]}
      role="menuitem"
      aria-current={@current && "page"}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.link>
    """
  end
end
