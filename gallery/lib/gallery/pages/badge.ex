defmodule Gallery.Pages.Badge do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Badge, group: "Display"

  example :variants, "Variants" do
    ~H"""
    <.badge>New</.badge>
    <.badge variant="secondary">Draft</.badge>
    <.badge variant="outline">Archived</.badge>
    <.badge variant="destructive">Overdue</.badge>
    """
  end
end
