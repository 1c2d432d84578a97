defmodule Gallery.Pages.FormInForm do
  @moduledoc false
  use Gallery.Page,
    live_view: Gallery.Demos.FormInForm,
    title: "Form within a form",
    group: "Recipes"
end
