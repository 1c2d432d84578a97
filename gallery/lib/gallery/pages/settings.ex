defmodule Gallery.Pages.Settings do
  @moduledoc false
  use Gallery.Page, live_view: Gallery.Demos.Settings, title: "Settings", group: "Screens"
end
