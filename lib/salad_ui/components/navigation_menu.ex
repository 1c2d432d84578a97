defmodule SaladUI.NavigationMenu do
  @moduledoc """
  A site's main links, some of them in panels. On a phone it folds into a sheet.

      <.navigation_menu id="site" label="Main">
        <:item label="Products">
          <.navigation_menu_link navigate="/invoices" description="Get paid." current>
            Invoices
          </.navigation_menu_link>
        </:item>
        <:item label="Pricing" navigate="/pricing" />
      </.navigation_menu>

  An item with content opens a panel, on hover or on a click. That content is rendered twice, for
  the panel and for the sheet, so give nothing in it an `id`. The first click on an item that a
  hover has opened leaves it open, and the next closes it.

  ## Events

  `on-value-changed`, with the `value` of the open item, or `""`.

  ## Commands

  `set_value` with `value`, `close` and `focus`. The sheet's id is the menu's with `-sheet` added.

  ## Keys

  | Key | Action |
  |---|---|
  | Left, Right, Home, End | Move between the items. |
  | Enter, Space | Opens or closes a panel. |
  | Down, Up | Move through an open panel's links. |
  | Escape | Closes the panel. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Sheet
  import SaladUI.Text
  import SaladUI.Wiring

  @doc "Renders the bar, and the button that takes its place on a phone."
  attr :id, :string, required: true
  attr :label, :string, required: true, doc: "Names the landmark, and is the sheet's title."
  attr :value, :string, default: nil, doc: "The open item. Applies when it changes."
  attr :"open-delay", :integer, default: 200, doc: "In milliseconds, on hover."
  attr :"close-delay", :integer, default: 300
  attr :"disable-hover-trigger", :boolean, default: false, doc: "Only a click opens a panel."

  attr :"menu-label", :string,
    default: "Menu",
    doc: "What screen readers call the phone's button."

  attr :"on-value-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global

  slot :item, required: true do
    attr :label, :string, required: true
    attr :value, :string, doc: "Defaults to the label."
    attr :href, :any
    attr :navigate, :string
    attr :patch, :string
    attr :current, :boolean, doc: "Marks a link to the page that is showing."
    attr :class, :any, doc: "For the panel."
  end

  def navigation_menu(assigns) do
    assigns =
      assigns
      |> translate([:"menu-label"])
      |> wire(:navigation_menu, ~w(value open-delay close-delay disable-hover-trigger)a)

    ~H"""
    <nav
      id={@id}
      class={["salad-navigation-menu-root", @class]}
      phx-hook="SaladUI"
      data-component="navigation-menu"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      aria-label={@label}
      {aria(@rest)}
    >
      <ul class="salad-navigation-menu-list" data-part="list">
        <li
          :for={item <- @item}
          class="salad-navigation-menu-item"
          data-part="item"
          data-value={item[:value] || item.label}
        >
          <%= if item.inner_block do %>
            <button
              type="button"
              class="salad-navigation-menu-trigger"
              data-part="trigger"
              aria-expanded="false"
            >
              {item.label}
            </button>
            <div class={["salad-navigation-menu-content", item[:class]]} data-part="content" hidden>
              {render_slot(item)}
            </div>
          <% else %>
            <.link
              class="salad-navigation-menu-trigger"
              data-part="link"
              aria-current={item[:current] && "page"}
              {destination(item)}
            >
              {item.label}
            </.link>
          <% end %>
        </li>
      </ul>
      <.sheet id={"#{@id}-sheet"}>
        <.sheet_trigger class="salad-navigation-menu-fold">
          <button
            type="button"
            class="salad-navigation-menu-button"
            aria-label={assigns[:"menu-label"]}
          ></button>
        </.sheet_trigger>
        <.sheet_content side="left">
          <.sheet_title>{@label}</.sheet_title>
          <div class="salad-navigation-menu-folded">
            <%= for item <- @item do %>
              <div
                :if={item.inner_block}
                class="salad-navigation-menu-group"
                role="group"
                aria-label={item.label}
              >
                <p class="salad-navigation-menu-heading" aria-hidden="true">{item.label}</p>
                {render_slot(item)}
              </div>
              <.navigation_menu_link
                :if={!item.inner_block}
                current={!!item[:current]}
                {destination(item)}
              >
                {item.label}
              </.navigation_menu_link>
            <% end %>
          </div>
        </.sheet_content>
      </.sheet>
    </nav>
    """
  end

  @doc "A link in a panel. It closes the panel or the sheet."
  attr :description, :string, default: nil
  attr :current, :boolean, default: false, doc: "Marks the page that is showing, and its item."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(href navigate patch replace method download target rel)
  slot :inner_block, required: true

  def navigation_menu_link(assigns) do
    ~H"""
    <.link
      class={["salad-navigation-menu-link", @class]}
      data-action="close"
      aria-current={@current && "page"}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
      <span :if={@description} class="salad-navigation-menu-description">{@description}</span>
    </.link>
    """
  end

  defp destination(item) do
    with none when none == %{} <- Map.take(item, [:href, :navigate, :patch]) do
      raise ArgumentError,
            "expected the item #{inspect(item.label)} to have content, or href, navigate or patch"
    end
  end
end
