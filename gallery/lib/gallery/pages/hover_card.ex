defmodule Gallery.Pages.HoverCard do
  @moduledoc false
  use Gallery.Page, component: SaladUI.HoverCard, group: "Overlays"

  def assigns, do: %{author: nil}

  def handle_event("author", %{"value" => name}, socket), do: assign(socket, author: name)

  example :basic, "A profile" do
    ~H"""
    <.hover_card id="ada" on-open="opened" on-close="closed">
      <.hover_card_trigger><.button variant="link" href="#ada">@ada</.button></.hover_card_trigger>
      <.hover_card_content side="bottom" class="grid gap-4" arrow>
        <div>
          <strong>Ada Lovelace</strong>
          <p class="text-sm text-muted-foreground">
            Writes programs for engines that are yet to be built.
          </p>
        </div>
        <.button size="sm" variant="outline" phx-click="follow">Follow</.button>
      </.hover_card_content>
    </.hover_card>
    """
  end

  example :triggers, "One card for several triggers" do
    ~H"""
    <.hover_card
      id="authors"
      class="flex flex-wrap items-center gap-3"
      on-trigger-value-changed="author"
    >
      <.hover_card_trigger :for={name <- ~w(grace alan)} value={name}>
        <.button variant="link" href={"##{name}"}>@{name}</.button>
      </.hover_card_trigger>
      <.hover_card_content side="bottom">
        <.button variant="link" href="#posts">Posts by {@author || "this author"}</.button>
      </.hover_card_content>
    </.hover_card>
    """
  end
end
