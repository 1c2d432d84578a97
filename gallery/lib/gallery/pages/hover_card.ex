defmodule Gallery.Pages.HoverCard do
  @moduledoc false
  use Gallery.Page, component: SaladUI.HoverCard, group: "Overlays"

  example :basic, "A profile" do
    ~H"""
    <.hover_card id="ada" on-open="opened" on-close="closed">
      <.hover_card_trigger><.button variant="link" href="#ada">@ada</.button></.hover_card_trigger>
      <.hover_card_content side="bottom" class="stack" arrow>
        <div>
          <strong>Ada Lovelace</strong>
          <p class="muted">Writes programs for engines that are yet to be built.</p>
        </div>
        <.button size="sm" variant="outline" phx-click="follow">Follow</.button>
      </.hover_card_content>
    </.hover_card>
    """
  end
end
