defmodule Gallery.Pages.Spinner do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Spinner, group: "Display"

  example :basic, "Sizes" do
    ~H"""
    <.spinner size="sm" />
    <.spinner />
    <.spinner size="lg" />
    <.badge variant="secondary"><.spinner size="sm" label="" /> Syncing</.badge>
    """
  end
end
