defmodule Bench.Controller do
  @moduledoc false
  use Phoenix.Controller, formats: [:json]

  import Phoenix.Component, only: [sigil_H: 2]

  @spec root(map()) :: Phoenix.LiveView.Rendered.t()
  def root(assigns) do
    ~H"""
    <!DOCTYPE html>
    <html lang="en">
      <head>
        <link rel="stylesheet" href="/all.css" />
        <script type="module" src={"/#{@conn.params["kind"]}.js"}>
        </script>
      </head>
      <body>{@inner_content}</body>
    </html>
    """
  end

  @doc "Answers with the milliseconds that the server takes over the page: the median of 11."
  @spec render_time(Plug.Conn.t(), map()) :: Plug.Conn.t()
  def render_time(conn, _params) do
    render = fn ->
      Bench.Endpoint.call(
        Plug.Test.conn(:get, "/#{conn.params["page"]}?#{conn.query_string}"),
        []
      )
    end

    times =
      for _ <- 1..11,
          do: Task.await(Task.async(fn -> render |> :timer.tc() |> elem(0) end), :infinity)

    json(conn, Enum.at(Enum.sort(times), 5) / 1000)
  end
end

defmodule Bench.Router do
  @moduledoc false
  use Phoenix.Router, helpers: false

  import Phoenix.LiveView.Router

  get "/render-time", Bench.Controller, :render_time

  live_session :bench, root_layout: {Bench.Controller, :root} do
    live "/", Bench.Page
    live "/table", Bench.Table
    live "/long", Bench.Long
  end
end

defmodule Bench.Endpoint do
  @moduledoc false
  use Phoenix.Endpoint, otp_app: :salad_ui

  socket "/live", Phoenix.LiveView.Socket

  plug Plug.Static, at: "/", from: "tmp/bench"
  plug Plug.Parsers, parsers: [:urlencoded]
  plug Bench.Router

  @doc "Serves on a free port of 127.0.0.1, prints it, and stops when its input closes."
  @spec serve() :: term()
  def serve do
    Application.put_env(:salad_ui, __MODULE__,
      adapter: Bandit.PhoenixAdapter,
      server: true,
      http: [ip: {127, 0, 0, 1}, port: 0],
      check_origin: ["//127.0.0.1"],
      secret_key_base: Base.encode64(:crypto.strong_rand_bytes(48)),
      live_view: [signing_salt: "benchmark"]
    )

    {:ok, _} = start_link()
    {:ok, {_ip, port}} = server_info(:http)
    IO.puts("port=#{port}")
    IO.read(:line)
  end
end
