defmodule Gallery.Pages.Separator do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Separator, group: "Display"

  example :basic, "Both ways" do
    ~H"""
    <div class="stack narrow">
      <p class="muted">An open library of components.</p>
      <.separator />
      <div class="row">Docs <.separator orientation="vertical" /> Source</div>
    </div>
    """
  end
end
