defmodule Gallery.Pages.Breadcrumb do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Breadcrumb, group: "Navigation"

  example :basic, "With a menu for the steps between" do
    ~H"""
    <.breadcrumb>
      <.breadcrumb_list>
        <.breadcrumb_item><.breadcrumb_link navigate="/">Home</.breadcrumb_link></.breadcrumb_item>
        <.breadcrumb_separator />
        <.breadcrumb_item>
          <.dropdown_menu id="between">
            <.dropdown_menu_trigger><.breadcrumb_ellipsis /></.dropdown_menu_trigger>
            <.dropdown_menu_content>
              <.dropdown_menu_link_item navigate="/tabs">Tabs</.dropdown_menu_link_item>
              <.dropdown_menu_link_item navigate="/sidebar">Sidebar</.dropdown_menu_link_item>
            </.dropdown_menu_content>
          </.dropdown_menu>
        </.breadcrumb_item>
        <.breadcrumb_separator />
        <.breadcrumb_item>
          <.breadcrumb_page>Breadcrumb</.breadcrumb_page>
        </.breadcrumb_item>
      </.breadcrumb_list>
    </.breadcrumb>
    """
  end
end
