defmodule Gallery.Pages.Card do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Card, group: "Display"

  example :basic, "Basic" do
    ~H"""
    <.card class="w-full max-w-sm">
      <.card_header>
        <.card_title>Storage</.card_title><.card_description>
          12 GB of 20 GB, across all projects.
        </.card_description>
      </.card_header>
      <.card_content><.progress value={12} max={20} aria-label="Storage used" /></.card_content>
      <.card_footer>
        <.button>Upgrade</.button><.button variant="ghost">See the files</.button>
      </.card_footer>
    </.card>
    """
  end
end
