defmodule Gallery.Pages.SignIn do
  @moduledoc false
  use Gallery.Page, live_view: Gallery.Demos.SignIn, title: "Sign-in", group: "Screens"
end
