defmodule Gallery.Pages.Onboarding do
  @moduledoc false
  use Gallery.Page, live_view: Gallery.Demos.Onboarding, title: "Form in steps", group: "Screens"
end
