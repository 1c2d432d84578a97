defmodule Gallery.Router do
  use Phoenix.Router, helpers: false

  import Phoenix.LiveView.Router

  pipeline :browser do
    plug :accepts, ["html"]
    plug :fetch_session
    plug :fetch_live_flash
    plug :put_root_layout, html: {Gallery.Layout, :root}
    plug :put_secure_browser_headers, %{"content-security-policy" => "default-src 'self'"}
  end

  scope "/" do
    pipe_through :browser

    # `Gallery.Fixtures.<Name>` is a LiveView that a feature test defines for itself.
    if Mix.env() == :test, do: live("/fixtures/:name", Gallery.FixtureLive)

    get "/plain/:name", Gallery.PlainController, :show
    post "/plain/echo", Gallery.PlainController, :echo
    live "/", Gallery.PageLive
    live "/:name", Gallery.PageLive
  end
end
