defmodule Gallery.Pages.ManyToMany do
  @moduledoc false
  use Gallery.Page, live_view: Gallery.Demos.ManyToMany, title: "Many-to-many", group: "Recipes"
end
