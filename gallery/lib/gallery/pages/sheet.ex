defmodule Gallery.Pages.Sheet do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Sheet, group: "Overlays"

  example :basic, "Four sides" do
    ~H"""
    <.sheet :for={side <- ~w(top right bottom left)} id={"sheet-#{side}"} on-close="closed">
      <.sheet_trigger><.button variant="outline">{String.capitalize(side)}</.button></.sheet_trigger>
      <.sheet_content side={side}>
        <.sheet_header>
          <.sheet_title>Rename the project</.sheet_title>
          <.sheet_description>Its address stays the same.</.sheet_description>
        </.sheet_header>
        <.input id={"name-#{side}"} name="name" label="Name" />
        <.sheet_footer>
          <.sheet_close><.button phx-click="save">Save</.button></.sheet_close>
        </.sheet_footer>
      </.sheet_content>
    </.sheet>
    """
  end
end
