defmodule Gallery.Endpoint do
  use Phoenix.Endpoint, otp_app: :salad_ui

  @session [store: :cookie, key: "_gallery", signing_salt: "gallery-session", same_site: "Lax"]

  socket "/live", Phoenix.LiveView.Socket, websocket: [connect_info: [session: @session]]

  plug Plug.Static, at: "/", from: Path.expand("../../priv/static", __DIR__), only: ~w(assets)

  # The clients come from the Hex packages, so that they always match the server.
  plug Plug.Static, at: "/assets/vendor", from: :phoenix, only: ~w(phoenix.min.js)

  plug Plug.Static,
    at: "/assets/vendor",
    from: :phoenix_live_view,
    only: ~w(phoenix_live_view.min.js)

  plug Plug.Parsers, parsers: [:urlencoded, :multipart]
  plug Plug.Session, @session
  plug Gallery.Router
end
