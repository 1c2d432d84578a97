defmodule Gallery.Router do
  use Phoenix.Router, helpers: false

  import Phoenix.LiveView.Router

  @pattern Path.expand("../../../test/support/fixtures/*.ex", __DIR__)
  @fixtures Path.wildcard(@pattern)

  @doc false
  def __mix_recompile__?, do: Path.wildcard(@pattern) != @fixtures

  pipeline :browser do
    plug :accepts, ["html"]
    plug :fetch_session
    plug :fetch_live_flash
    plug :protect_from_forgery
    plug :put_root_layout, html: {Gallery.Layout, :root}
    plug :put_secure_browser_headers, %{"content-security-policy" => "default-src 'self'"}
  end

  pipeline :bare do
    plug :put_root_layout, html: {Gallery.Layout, :bare}
  end

  # It changes nothing, so it needs no CSRF token.
  post "/plain/echo", Gallery.PlainController, :echo

  # The LiveViews that features need: `Gallery.Fixtures.SlowPin` is at /fixtures/slow-pin.
  scope "/fixtures" do
    pipe_through [:browser, :bare]

    for file <- @fixtures, Mix.env() == :test, name = Path.basename(file, ".ex") do
      live "/#{String.replace(name, "_", "-")}",
           Module.concat(Gallery.Fixtures, Macro.camelize(name))
    end
  end

  scope "/" do
    pipe_through :browser

    get "/_palette", Gallery.PlainController, :palette
    get "/plain/index", Gallery.PlainController, :showcase
    get "/plain/:name", Gallery.PlainController, :show
    live "/", Gallery.Showcase.DashboardLive
    live "/:name", Gallery.PageLive
  end
end
