defmodule Gallery.Pages.FlashToasts do
  @moduledoc false
  use Gallery.Page,
    live_view: Gallery.Demos.FlashToasts,
    title: "Flash as toasts",
    group: "Recipes"
end
