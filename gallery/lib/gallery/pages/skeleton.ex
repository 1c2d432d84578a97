defmodule Gallery.Pages.Skeleton do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Skeleton, group: "Display"

  example :basic, "A row that is loading" do
    ~H"""
    <div class="row narrow">
      <.skeleton class="round" />
      <div class="stack grow"><.skeleton /><.skeleton /></div>
    </div>
    """
  end
end
