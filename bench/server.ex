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

  @doc "Answers with the server's time and work for the page, in the median of 11 renders."
  @spec render_time(Plug.Conn.t(), map()) :: Plug.Conn.t()
  def render_time(conn, _params) do
    render = fn ->
      Bench.Endpoint.call(
        Plug.Test.conn(:get, "/#{conn.params["page"]}?#{conn.query_string}"),
        []
      )
    end

    measure = fn ->
      {time, _conn} = :timer.tc(render)
      {time, Process.info(self(), :reductions)}
    end

    runs = for _ <- 1..11, do: Task.await(Task.async(measure), :infinity)
    {time, {:reductions, reductions}} = Enum.at(Enum.sort(runs), 5)

    json(conn, %{
      "Server render, ms" => time / 1000,
      "Server render, 1,000 reductions" => reductions / 1000
    })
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
