defmodule Gallery.Pages.ContextMenu do
  @moduledoc false
  use Gallery.Page, component: SaladUI.ContextMenu, group: "Overlays"

  example :basic, "On an area" do
    ~H"""
    <.context_menu id="file" on-select="chose">
      <.context_menu_trigger class="drop-area">Right-click here</.context_menu_trigger>
      <.context_menu_content aria-label="File">
        <.menu_item value="rename">
          Rename
          <.menu_shortcut>F2</.menu_shortcut>
        </.menu_item>
        <.menu_sub id="export">
          <.menu_sub_trigger>Export</.menu_sub_trigger>
          <.menu_sub_content>
            <.menu_item value="pdf">PDF</.menu_item>
            <.menu_item value="csv">CSV</.menu_item>
          </.menu_sub_content>
        </.menu_sub>
        <.menu_separator />
        <.menu_item value="delete" variant="destructive">Delete</.menu_item>
      </.context_menu_content>
    </.context_menu>
    """
  end

  example :triggers, "One menu for several areas" do
    ~H"""
    <.context_menu
      id="photos"
      class="flex flex-wrap items-center gap-3 justify-center"
      on-trigger-value-changed="photo"
      on-select="chose"
    >
      <.context_menu_trigger :for={name <- ~w(dawn.jpg dusk.jpg)} value={name} class="drop-area">
        {name}
      </.context_menu_trigger>
      <.context_menu_content aria-label="Photo">
        <.menu_item value="rotate">Rotate</.menu_item>
        <.menu_item value="delete" variant="destructive">Delete</.menu_item>
      </.context_menu_content>
    </.context_menu>
    """
  end
end
