# A Phoenix app on whichever build of the library is on the code path, with one LiveView for each
# scripted use in `assets/test/release/live`. It prints where it is, and ends with its input.
[assets] = System.argv()
{:ok, _} = Application.ensure_all_started([:phoenix_live_view, :bandit])
Logger.configure(level: :error)

defmodule Shop.Build do
  alias SaladUI.Imports.Versions

  @compile {:no_warn_undefined, Versions}

  @doc "The `use SaladUI` that imports all that this build has."
  def imports do
    opts = if Code.ensure_loaded?(Versions), do: [names: Versions.latest()], else: []
    quote do: use(SaladUI, unquote(opts))
  end

  @doc "Each component's name, with the names of its attrs."
  def components do
    {env, _binding} = Code.eval_quoted(block([imports(), quote(do: __ENV__)]))

    for {module, _names} <- env.functions,
        match?("SaladUI." <> _, inspect(module)),
        function_exported?(module, :__components__, 0),
        {name, %{kind: :def, attrs: attrs}} <- module.__components__(),
        into: %{},
        do: {to_string(name), Enum.map(attrs, & &1.name)}
  end

  @doc "Compiles a function of `Shop.Markup` for each use whose component this build has."
  def compile(uses) do
    components = components()

    functions =
      for {name, %{"component" => component} = use} <- uses, is_map_key(components, component) do
        template = {:sigil_H, [], [{:<<>>, [], [use["markup"]]}, []]}
        stored = Code.string_to_quoted!(use["stored"] || "nil")

        {quote(do: def(render(unquote(name), var!(assigns)), do: unquote(template))),
         quote(do: def(stored(unquote(name)), do: unquote(stored)))}
      end

    {renders, values} = Enum.unzip(functions)
    body = block([quote(do: use(Phoenix.Component)), imports()] ++ renders ++ values)
    Module.create(Shop.Markup, body, file: "uses.heex")
  end

  defp block(forms), do: {:__block__, [], forms}
end

defmodule Shop.Live do
  use Phoenix.LiveView

  @compile {:no_warn_undefined, [Shop.Markup, SaladUI.Listing]}

  @listing [
    sortable: [:id, :name, :total],
    filterable: [:name, :status, :total, :due, :sent],
    search: [:name],
    order: [asc: :id],
    page_size: 4
  ]

  # The URL's `on` lists the attrs to map, each to an event of its own name.
  def mount(%{"use" => use} = params, _session, socket) do
    on = for attr <- String.split(params["on"] || ""), do: {String.to_atom(attr), attr}
    form = to_form(%{"x" => Shop.Markup.stored(use)}, as: :f)
    {:ok, assign(socket, use: use, on: on, form: form)}
  end

  def handle_params(params, _uri, %{assigns: %{use: "data_table" <> _}} = socket) do
    {rows, meta} = SaladUI.Listing.run(invoices(), params, @listing)
    {:noreply, assign(socket, rows: rows, meta: meta, path: "/uses/#{socket.assigns.use}")}
  end

  def handle_params(_params, _uri, socket), do: {:noreply, socket}

  def handle_event("change", params, socket) do
    form = to_form(params["f"] || %{}, as: :f)
    {:noreply, socket |> assign(form: form) |> report("change", params)}
  end

  def handle_event(event, params, socket), do: {:noreply, report(socket, event, params)}

  def render(assigns), do: Shop.Markup.render(assigns.use, assigns)

  defp report(socket, event, params),
    do: push_event(socket, "heard", %{event: event, params: params})

  defp invoices do
    for id <- 1..30 do
      %{
        id: id,
        name: "#{Enum.at(["Alder & Co", "Birch", "Cedar"], rem(id, 3))} #{id + 10}",
        status: Enum.at(~w(Open Paid), rem(id, 2)),
        total: rem(id * 37, 100),
        due: Date.add(~D[2026-01-01], id),
        sent: DateTime.add(~U[2026-01-01 12:00:00Z], id, :day)
      }
    end
  end
end

defmodule Shop.Layout do
  use Phoenix.Component

  # The URL's `script` names the build whose script and styles the page gets.
  def root(assigns) do
    ~H"""
    <!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>Shop</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href={"/assets/#{@conn.params["script"]}.css?vsn=1"} />
        <script defer src={"/assets/#{@conn.params["script"]}.js?vsn=1"}>
        </script>
      </head>
      <body>{@inner_content}</body>
    </html>
    """
  end
end

defmodule Shop.Router do
  use Phoenix.Router, helpers: false

  import Phoenix.LiveView.Router

  pipeline :browser do
    plug :accepts, ["html"]
    plug :put_root_layout, html: {Shop.Layout, :root}
  end

  pipe_through :browser
  live "/uses/:use", Shop.Live
end

Application.put_env(:shop, Shop.Endpoint,
  adapter: Bandit.PhoenixAdapter,
  server: true,
  http: [ip: {127, 0, 0, 1}, port: 0],
  check_origin: ["//127.0.0.1"],
  debug_errors: true,
  secret_key_base: Base.encode64(:crypto.strong_rand_bytes(48)),
  live_view: [signing_salt: "release-live"]
)

defmodule Shop.Endpoint do
  use Phoenix.Endpoint, otp_app: :shop

  socket "/live", Phoenix.LiveView.Socket

  plug Plug.Static, at: "/assets", from: assets
  plug Plug.Parsers, parsers: [:urlencoded]
  plug Shop.Router
end

assets |> Path.join("uses.json") |> File.read!() |> Jason.decode!() |> Shop.Build.compile()

{:ok, _} = Shop.Endpoint.start_link()
{:ok, {_ip, port}} = Shop.Endpoint.server_info(:http)
app = %{origin: "http://127.0.0.1:#{port}", components: Shop.Build.components()}
IO.puts("The app is #{Jason.encode!(app)}")
IO.read(:stdio, :eof)
