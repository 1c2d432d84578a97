defmodule Gallery.Pages.ButtonGroup do
  @moduledoc false
  use Gallery.Page, component: SaladUI.ButtonGroup, group: "Display"

  example :basic, "Joined buttons" do
    ~H"""
    <.button_group aria-label="Message">
      <.button variant="outline">Archive</.button>
      <.button variant="outline">Snooze</.button>
    </.button_group>
    <.button_group aria-label="Zoom" orientation="vertical">
      <.button variant="outline" size="icon" aria-label="Zoom in">+</.button>
      <.button variant="outline" size="icon" aria-label="Zoom out">−</.button>
    </.button_group>
    <.button_group aria-label="Stars">
      <.button variant="outline" size="sm">Star</.button>
      <.button_group_text>128</.button_group_text>
    </.button_group>
    """
  end

  example :split, "With a menu" do
    ~H"""
    <.button_group aria-label="Send">
      <.button phx-click="send">Send</.button>
      <.dropdown_menu id="send-options">
        <.dropdown_menu_trigger>
          <.button size="icon" aria-label="More ways">…</.button>
        </.dropdown_menu_trigger>
        <.dropdown_menu_content align="end">
          <.dropdown_menu_item phx-click="later">Send tomorrow</.dropdown_menu_item>
        </.dropdown_menu_content>
      </.dropdown_menu>
    </.button_group>
    """
  end
end
