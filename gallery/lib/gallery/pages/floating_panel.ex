defmodule Gallery.Pages.FloatingPanel do
  @moduledoc false
  use Gallery.Page, component: SaladUI.FloatingPanel, group: "Overlays"

  example :basic,
          "Two panels",
          "The first opens again where you left it. The second moves on a grid." do
    ~H"""
    <.floating_panel
      id="notes"
      persist-rect
      on-position-change-end="moved"
      on-size-change-end="resized"
      on-stage-changed="staged"
    >
      <.floating_panel_trigger><.button variant="outline">Notes</.button></.floating_panel_trigger>
      <.floating_panel_content title="Notes">
        <.input id="note" name="remember" label="Remember" />
      </.floating_panel_content>
    </.floating_panel>
    <.floating_panel
      id="preview"
      anchor="trigger"
      grid-size={20}
      lock-aspect-ratio
      default-size={%{width: 240, height: 180}}
    >
      <.floating_panel_trigger><.button variant="outline">Preview</.button></.floating_panel_trigger>
      <.floating_panel_content title="Preview" stages={false}>
        It keeps its proportions.
      </.floating_panel_content>
    </.floating_panel>
    """
  end

  example :boundary, "In a boundary", "It stays in the frame, and scrolls with the page." do
    ~H"""
    <div id="canvas" class="app-frame w-full p-3 stage">
      <.floating_panel
        id="layers"
        boundary="#canvas"
        strategy="absolute"
        default-size={%{width: 240, height: 160}}
      >
        <.floating_panel_trigger><.button variant="outline">Layers</.button></.floating_panel_trigger>
        <.floating_panel_content title="Layers">Sky, hills and a road.</.floating_panel_content>
      </.floating_panel>
    </div>
    """
  end
end
