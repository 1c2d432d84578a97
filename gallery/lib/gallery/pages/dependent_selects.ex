defmodule Gallery.Pages.DependentSelects do
  @moduledoc false
  use Gallery.Page,
    live_view: Gallery.Demos.DependentSelects,
    title: "Dependent selects",
    group: "Recipes"
end
