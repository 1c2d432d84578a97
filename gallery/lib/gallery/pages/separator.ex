defmodule Gallery.Pages.Separator do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Separator, group: "Display"

  example :basic, "Both ways" do
    ~H"""
    <div class="grid gap-4 w-full max-w-sm">
      <p class="text-sm text-muted-foreground">An open library of components.</p>
      <.separator />
      <div class="flex flex-wrap items-center gap-3">
        Docs <.separator orientation="vertical" /> Source
      </div>
    </div>
    """
  end
end
