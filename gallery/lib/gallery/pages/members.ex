defmodule Gallery.Pages.Members do
  @moduledoc false
  use Gallery.Page,
    live_view: Gallery.Demos.Members,
    title: "List with an edit sheet",
    group: "Screens"
end
