defmodule Gallery.Pages.Alert do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Alert, group: "Display"

  example :variants, "Variants" do
    ~H"""
    <.alert>
      <.icon name="salad-icon-check" />
      <.alert_title>Your changes are saved</.alert_title>
      <.alert_description>Everyone on the team can see them now.</.alert_description>
    </.alert>
    <.alert variant="destructive">
      <.icon name="salad-icon-cross" />
      <.alert_title>The payment failed</.alert_title>
      <.alert_description>Check the card's details, and try again.</.alert_description>
    </.alert>
    """
  end
end
