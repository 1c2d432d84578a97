defmodule Gallery.Pages.Popover do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Popover, group: "Overlays"

  example :basic, "With a field" do
    ~H"""
    <.popover id="dimensions" on-open="opened" on-close="closed">
      <.popover_trigger><.button variant="outline">Dimensions</.button></.popover_trigger>
      <.popover_content class="grid gap-4">
        <div>
          <.popover_title>Layer size</.popover_title>
          <.popover_description>The height follows the width.</.popover_description>
        </div>
        <.input id="width" name="width" label="Width" />
        <.popover_close><.button phx-click="apply">Apply</.button></.popover_close>
      </.popover_content>
    </.popover>
    """
  end

  example :sides, "Sides and an arrow", "It flips when there is no room." do
    ~H"""
    <.popover :for={side <- ~w(top right bottom left)} id={"popover-#{side}"}>
      <.popover_trigger>
        <.button variant="outline">{String.capitalize(side)}</.button>
      </.popover_trigger>
      <.popover_content side={side} arrow>This one prefers the {side}.</.popover_content>
    </.popover>
    """
  end
end
