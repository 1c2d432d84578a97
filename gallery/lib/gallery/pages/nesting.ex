defmodule Gallery.Pages.Nesting do
  @moduledoc false
  use Gallery.Page,
    title: "Inside each other",
    group: "Guides",
    summary: "Any component works inside any other. Keys and drags go to the innermost one."

  def assigns do
    {rooms, meta} = SaladUI.Listing.run([%{id: 1, name: "Studio"}, %{id: 2, name: "Hall"}], %{})
    %{rooms: rooms, meta: meta}
  end

  # The matrix of the browser tests puts each component in the place of this.
  defp controls(assigns) do
    ~H"""
    <div class="grid w-full gap-4" data-inner>
      <.select id={"#{@id}-input"} label="Input" options={~w(Microphone Line)} value="Line" />
      <.slider id={"#{@id}-volume"} label="Volume" value={60} />
    </div>
    """
  end

  example :dialog, "In a dialog", "Escape closes the list first, and then the dialog." do
    ~H"""
    <.dialog id="in-dialog">
      <.dialog_trigger><.button variant="outline">Sound</.button></.dialog_trigger>
      <.dialog_content>
        <.dialog_title>Sound</.dialog_title>
        <.controls id="in-dialog" />
      </.dialog_content>
    </.dialog>
    """
  end

  example :sheet, "In a sheet" do
    ~H"""
    <.sheet id="in-sheet">
      <.sheet_trigger><.button variant="outline">Sound</.button></.sheet_trigger>
      <.sheet_content>
        <.sheet_title>Sound</.sheet_title>
        <.controls id="in-sheet" />
      </.sheet_content>
    </.sheet>
    """
  end

  example :drawer, "In a drawer", "A drag of the slider leaves the drawer where it is." do
    ~H"""
    <.drawer id="in-drawer">
      <.drawer_trigger><.button variant="outline">Sound</.button></.drawer_trigger>
      <.drawer_content>
        <.drawer_header>
          <.drawer_title>Sound</.drawer_title>
        </.drawer_header>
        <div class="p-3"><.controls id="in-drawer" /></div>
      </.drawer_content>
    </.drawer>
    """
  end

  example :popover, "In a popover" do
    ~H"""
    <.popover id="in-popover">
      <.popover_trigger><.button variant="outline">Sound</.button></.popover_trigger>
      <.popover_content><.controls id="in-popover" /></.popover_content>
    </.popover>
    """
  end

  example :menu, "In a menu", "Tab reaches the controls, which keep their own arrow keys." do
    ~H"""
    <.dropdown_menu id="in-menu">
      <.dropdown_menu_trigger><.button variant="outline">Sound</.button></.dropdown_menu_trigger>
      <.dropdown_menu_content>
        <.dropdown_menu_item>Mute</.dropdown_menu_item>
        <div class="p-3"><.controls id="in-menu" /></div>
        <.dropdown_menu_item>Test the sound</.dropdown_menu_item>
      </.dropdown_menu_content>
    </.dropdown_menu>
    """
  end

  example :tabs, "In tabs" do
    ~H"""
    <.tabs id="in-tabs" class="w-full" default="sound">
      <.tabs_list aria-label="Devices">
        <.tabs_trigger value="sound" selected>Sound</.tabs_trigger>
        <.tabs_trigger value="video">Video</.tabs_trigger>
      </.tabs_list>
      <.tabs_content value="sound" selected><.controls id="in-tabs" /></.tabs_content>
      <.tabs_content value="video">No camera was found.</.tabs_content>
    </.tabs>
    """
  end

  example :steps, "In a step" do
    ~H"""
    <.steps id="in-steps" class="w-full">
      <:step value="sound" title="Sound"><.controls id="in-steps" /></:step>
      <:step value="video" title="Video">No camera was found.</:step>
    </.steps>
    """
  end

  example :table, "In a table's row" do
    ~H"""
    <.data_table id="in-table" class="w-full" label="Rooms" rows={@rooms} meta={@meta} path="/nesting">
      <:col label="Room" field={:name} />
      <:col :let={room} label="Sound"><.controls :if={room.id == 1} id="in-table" /></:col>
      <:bulk_action on-select="mute">Mute</:bulk_action>
    </.data_table>
    """
  end

  example :sortable, "In a sortable item" do
    ~H"""
    <.sortable id="in-sortable" class="w-full" label="Devices">
      <.sortable_item id="in-sortable-sound" value="sound" label="Sound">
        <.controls id="in-sortable" />
      </.sortable_item>
      <.sortable_item id="in-sortable-video" value="video" label="Video">Video</.sortable_item>
    </.sortable>
    """
  end

  example :resizable, "In a pane" do
    ~H"""
    <.resizable id="in-pane" class="app-frame w-full">
      <:pane name="sound" label="Sound" size={75}>
        <div class="p-3"><.controls id="in-pane" /></div>
      </:pane>
      <:pane name="video" label="Video">
        <p class="p-3">Video</p>
      </:pane>
    </.resizable>
    """
  end

  example :carousel, "In a slide", "A drag of the slider does not turn the page." do
    ~H"""
    <.carousel id="in-carousel" class="w-full" aria-label="Devices" allow-mouse-drag>
      <.carousel_item>
        <div class="p-3"><.controls id="in-carousel" /></div>
      </.carousel_item>
      <.carousel_item>
        <p class="p-3">No camera was found.</p>
      </.carousel_item>
    </.carousel>
    """
  end
end
