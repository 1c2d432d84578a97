defmodule SaladUI.Twins.Router do
  @moduledoc false
  use Phoenix.Router, helpers: false

  import Phoenix.LiveView.Router

  alias SaladUI.Twins.{Controller, HTML, Live}

  pipeline :browser do
    plug :accepts, ["html"]
    plug :put_root_layout, html: {HTML, :root}
  end

  get "/controls", Controller, :controls
  get "/runs/:id", Controller, :events
  post "/runs/:id", Controller, :change
  post "/plain/:id", Controller, :save

  scope "/" do
    pipe_through :browser

    get "/elsewhere", Controller, :elsewhere
    get "/plain/:id", Controller, :edit
    live "/view/:id", Live
    live "/board/:id", SaladUI.Models.BoardLive
    live "/table/:id", SaladUI.Models.TableLive
  end
end
