defmodule Gallery.Pages.Translation do
  @moduledoc false
  use Gallery.Page, live_view: Gallery.Demos.Translation, title: "Translation", group: "Recipes"
end
