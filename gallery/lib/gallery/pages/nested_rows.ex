defmodule Gallery.Pages.NestedRows do
  @moduledoc false
  use Gallery.Page, live_view: Gallery.Demos.NestedRows, title: "Nested rows", group: "Recipes"
end
