defmodule Gallery.Pages.Menubar do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Menubar, group: "Navigation"

  example :basic, "Basic" do
    ~H"""
    <.menubar id="editor" aria-label="Editor">
      <.menubar_menu id="file" label="File" on-select="chosen">
        <.menu_item value="new">
          New
          <.menu_shortcut>Ctrl+N</.menu_shortcut>
        </.menu_item>
        <.menu_sub id="export">
          <.menu_sub_trigger>Export</.menu_sub_trigger>
          <.menu_sub_content>
            <.menu_item value="pdf">As PDF</.menu_item>
          </.menu_sub_content>
        </.menu_sub>
        <.menu_separator />
        <.menu_link_item href="#files">All files</.menu_link_item>
      </.menubar_menu>
      <.menubar_menu id="view" label="View" on-select="chosen">
        <.menu_checkbox_item value="ruler" checked>Ruler</.menu_checkbox_item>
        <.menu_checkbox_item value="grid">Grid</.menu_checkbox_item>
      </.menubar_menu>
      <.menubar_link href="#help">Help</.menubar_link>
    </.menubar>
    """
  end
end
