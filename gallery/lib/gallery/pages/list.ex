defmodule Gallery.Pages.List do
  @moduledoc false
  use Gallery.Page, component: SaladUI.List, group: "Display"

  example :record, "A record" do
    ~H"""
    <.list>
      <:item title="Customer">Ada Lovelace</:item>
      <:item title="Address">12 St James's Square, London</:item>
      <:item title="Status">
        <.badge variant="secondary">Paid</.badge>
      </:item>
    </.list>
    """
  end
end
