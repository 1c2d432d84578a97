defmodule Gallery.Pages.Drawer do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Drawer, group: "Overlays"

  example :basic, "Basic", "Swipe it down to dismiss it." do
    ~H"""
    <.drawer id="share" on-close="closed">
      <.drawer_trigger><.button variant="outline">Share</.button></.drawer_trigger>
      <.drawer_content>
        <.drawer_header>
          <.drawer_title>Share this file</.drawer_title>
          <.drawer_description>They get a link by email.</.drawer_description>
        </.drawer_header>
        <.input id="recipient" name="recipient" value="" type="email" label="Email" />
        <.drawer_footer>
          <.drawer_close><.button>Send</.button></.drawer_close>
        </.drawer_footer>
      </.drawer_content>
    </.drawer>
    """
  end

  example :snap, "Snap points" do
    ~H"""
    <.drawer id="stops" snap-points={["14rem", 1]} on-snap-point-changed="snapped">
      <.drawer_trigger><.button variant="outline">Stops</.button></.drawer_trigger>
      <.drawer_content>
        <.drawer_title>Stops nearby</.drawer_title>
        <.item_group>
          <.item :for={stop <- 1..8} title={"Stop #{stop}"} href={"#stop-#{stop}"} />
        </.item_group>
      </.drawer_content>
    </.drawer>
    """
  end

  example :side, "From the side" do
    ~H"""
    <.drawer id="basket" side="end">
      <.drawer_trigger><.button variant="outline">Basket</.button></.drawer_trigger>
      <.drawer_content>
        <.drawer_title>Basket</.drawer_title>
        <.drawer_close><.button variant="outline">Close</.button></.drawer_close>
      </.drawer_content>
    </.drawer>
    """
  end
end
