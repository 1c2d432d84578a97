defmodule SaladUI.Twins.Server do
  @moduledoc "The Phoenix app that the twin suite in `assets/test/twins` drives."

  use Phoenix.Endpoint, otp_app: :salad_ui

  socket "/live", Phoenix.LiveView.Socket

  plug Plug.Static, at: "/assets", from: Path.expand("../../../tmp/twins", __DIR__)
  plug Plug.Parsers, parsers: [:urlencoded, :multipart, :json], json_decoder: Jason
  plug SaladUI.Twins.Router

  @doc "Serves on a free port of 127.0.0.1, prints where, and ends when its input is closed."
  def serve do
    Application.put_env(:salad_ui, __MODULE__,
      adapter: Bandit.PhoenixAdapter,
      server: true,
      http: [ip: {127, 0, 0, 1}, port: 0],
      check_origin: ["//127.0.0.1"],
      pubsub_server: SaladUI.Twins.PubSub,
      debug_errors: true,
      secret_key_base: Base.encode64(:crypto.strong_rand_bytes(48)),
      live_view: [signing_salt: "twins-live"]
    )

    children = [{Phoenix.PubSub, name: SaladUI.Twins.PubSub}, SaladUI.Twins.Runs, __MODULE__]
    {:ok, _} = Supervisor.start_link(children, strategy: :one_for_one)
    {:ok, {_ip, port}} = server_info(:http)
    IO.puts("The twins are at http://127.0.0.1:#{port}")
    IO.read(:stdio, :eof)
  end
end
