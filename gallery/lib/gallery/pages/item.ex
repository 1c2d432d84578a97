defmodule Gallery.Pages.Item do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Item, group: "Display"

  example :basic, "In a group" do
    ~H"""
    <.item_group>
      <.item title="Ada Okafor" description="ada@example.com">
        <:media>
          <.avatar>
            <.avatar_fallback>AO</.avatar_fallback>
          </.avatar>
        </:media>
        <:action><.button variant="outline" size="sm">Edit</.button></:action>
      </.item>
      <.item title="Devices" description="Signed in on three." href="#devices" />
    </.item_group>
    <.item variant="muted" title="Your trial ends in five days" />
    """
  end
end
