defmodule Gallery.Pages.Menu do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Menu, group: "Navigation"

  example :basic, "In the page" do
    ~H"""
    <.menu id="message" aria-label="Message" on-select="chose">
      <.menu_item>
        Reply
        <.menu_shortcut>R</.menu_shortcut>
      </.menu_item>
      <.menu_item disabled>Forward</.menu_item>
      <.menu_sub id="move">
        <.menu_sub_trigger>Move to</.menu_sub_trigger>
        <.menu_sub_content>
          <.menu_item>Archive</.menu_item>
          <.menu_item>Spam</.menu_item>
        </.menu_sub_content>
      </.menu_sub>
      <.menu_separator />
      <.menu_checkbox_item checked>Starred</.menu_checkbox_item>
    </.menu>
    """
  end

  example :headless, "Markup of your own", "No function component, and no styles." do
    ~H"""
    <div id="own-menu" phx-hook="SaladUI" data-component="menu">
      <button data-part="trigger">Menu</button>
      <div data-part="positioner">
        <div data-part="content" class="grid gap-4" hidden>
          <.link id="to-tabs" data-part="item" navigate="/tabs">Link</.link>
          <a id="to-anchor" data-part="item" href="#anchor">Anchor</a>
        </div>
      </div>
    </div>
    """
  end
end
