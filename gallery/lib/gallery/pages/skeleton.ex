defmodule Gallery.Pages.Skeleton do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Skeleton, group: "Display"

  example :basic, "A row that is loading" do
    ~H"""
    <div class="flex flex-wrap items-center gap-3 w-full max-w-sm">
      <.skeleton class="round" />
      <div class="grid gap-4 grow"><.skeleton /><.skeleton /></div>
    </div>
    """
  end
end
