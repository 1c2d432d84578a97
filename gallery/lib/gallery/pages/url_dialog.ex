defmodule Gallery.Pages.UrlDialog do
  @moduledoc false
  use Gallery.Page,
    live_view: Gallery.Demos.UrlDialog,
    title: "Dialog in the URL",
    group: "Recipes"
end
