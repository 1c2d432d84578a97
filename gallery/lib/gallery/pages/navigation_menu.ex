defmodule Gallery.Pages.NavigationMenu do
  @moduledoc false
  use Gallery.Page, component: SaladUI.NavigationMenu, group: "Navigation"

  example :basic, "Basic", "In a narrow window it folds into a sheet." do
    ~H"""
    <.navigation_menu id="site" label="Site" on-value-changed="changed">
      <:item label="Products">
        <.navigation_menu_link href="#invoices" description="Send them, and get paid." current>Invoices</.navigation_menu_link>
        <.navigation_menu_link href="#payroll" description="Pay your team on time.">Payroll</.navigation_menu_link>
      </:item>
      <:item label="Company">
        <.navigation_menu_link href="#about">About</.navigation_menu_link>
        <.navigation_menu_link href="#jobs">Jobs</.navigation_menu_link>
      </:item>
      <:item label="Pricing" href="#pricing" />
    </.navigation_menu>
    """
  end

  example :click, "Only on a click" do
    ~H"""
    <.navigation_menu id="help" label="Help" disable-hover-trigger>
      <:item label="Support">
        <.navigation_menu_link href="#guides">Guides</.navigation_menu_link>
        <.navigation_menu_link href="#contact">Contact</.navigation_menu_link>
      </:item>
      <:item label="Status" href="#status" current />
    </.navigation_menu>
    """
  end
end
