defmodule SaladUI.InstallTest do
  @moduledoc """
  Installs the library in apps that `mix phx.new` has just made. It is slow and fetches packages,
  so it runs only with `mix test --only install`. See docs/installing.md for its settings.
  """

  use SaladUI.FeatureCase, tag: :install

  import SaladUI.InstallerCase, only: [scratch_dir: 0]

  @moduletag timeout: :timer.minutes(30)

  @live ~S'''
  defmodule ShopWeb.DemoLive do
    use ShopWeb, :live_view

    def mount(_params, _session, socket), do: {:ok, assign(socket, state: "closed")}
    def handle_event("peek", %{"state" => state}, socket), do: {:noreply, assign(socket, state: state)}

    def render(assigns) do
      ~H"""
      <.accordion id="faq">
        <.accordion_item value="a">
          <.accordion_trigger class="py-[7px]">Question</.accordion_trigger>
          <.accordion_content>Answer</.accordion_content>
        </.accordion_item>
      </.accordion>
      <.peek id="peek" on-state-changed="peek">
        <.peek_trigger>Peek</.peek_trigger>
        <.peek_content class="p-[7px] bg-muted">The server has {@state}</.peek_content>
      </.peek>
      <p id="brand" class="bg-primary">Brand</p>
      <.dialog id="hello">
        <.dialog_trigger><.button>Hello</.button></.dialog_trigger>
        <.dialog_content class="p-[7px]">
          <.dialog_title>Welcome</.dialog_title>
          <SaladUI.Button.button type="button">Ours</SaladUI.Button.button>
        </.dialog_content>
      </.dialog>
      """
    end
  end
  '''

  for version <- ["1.8", "1.7"] do
    @tag phoenix: version
    test "Phoenix #{version} takes the Hex package and the git URL", %{session: session} = tags do
      fresh = new_app(tags.phoenix)

      for source <- [:hex, :git] do
        app = Path.join(scratch_dir(), "shop")
        File.cp_r!(fresh, app)
        install(app, dependency(source, app))
        use_it(session, serve(app), tags.phoenix)
      end
    end
  end

  test "an npm tarball type-checks and bundles in an empty project" do
    dir = scratch_dir()
    bin = Path.expand("node_modules/.bin")
    sh!(File.cwd!(), "npm pack --pack-destination '#{dir}'")
    sh!(dir, "npm init -y && npm install --no-audit --no-fund ./salad_ui-*.tgz")

    File.write!(Path.join(dir, "app.ts"), """
    import SaladUI, { Component, register, SaladUIHook } from "salad_ui";
    import dialog from "salad_ui/components/dialog";
    import "salad_ui/components/pin_input";
    import "salad_ui/all";

    class Mine extends Component {
      getComponentConfig() {
        return { stateMachine: { idle: {} } };
      }
    }
    register("mine", Mine);
    SaladUI.register("modal", dialog);
    // @ts-expect-error a number is no component
    register("bad", 1);
    console.log(SaladUIHook);
    """)

    styles = ~w(css css/dialog themes/blue bridges/shadcn)
    File.write!(Path.join(dir, "styles.css"), Enum.map(styles, &~s(@import "salad_ui/#{&1}";\n)))
    sh!(dir, "'#{bin}/tsc' --noEmit --strict --module esnext --moduleResolution bundler app.ts")
    sh!(dir, "'#{bin}/esbuild' app.ts styles.css --bundle --outdir=out")
    assert File.read!(Path.join(dir, "out/styles.css")) =~ ".salad-dialog-content"
    assert File.read!(Path.join(dir, "out/app.js")) =~ ~s(name: "pin-input")
  end

  defp new_app(version) do
    dir = scratch_dir()
    variable = "PHX_NEW_" <> String.replace(version, ".", "")
    flags = "--no-ecto --no-mailer --no-dashboard --no-install"
    sh!(dir, "#{System.get_env(variable, "mix phx.new")} shop #{flags}")
    app = Path.join(dir, "shop")

    assert File.read!(Path.join(app, "mix.exs")) =~ ~s({:phoenix, "~> #{version}),
           "Set #{variable} to a command that runs the phx.new of Phoenix #{version}."

    edit(app, "mix.exs", ~s(:phoenix_live_view, "~> 1.0.0"), ~s(:phoenix_live_view, "~> 1.1.29"))
    sh!(app, "mix deps.get && mix deps.compile")
    app
  end

  # The package is unpacked where Hex would put it.
  defp dependency(:hex, app) do
    sh!(File.cwd!(), "mix hex.build --unpack --output '#{app}/deps/salad_ui'")
    ~s(path: "deps/salad_ui")
  end

  defp dependency(:git, _app) do
    repo = scratch_dir()

    for path <- String.split(sh!(File.cwd!(), "git ls-files -co --exclude-standard"), "\n"),
        File.regular?(path) do
      File.mkdir_p!(Path.dirname(Path.join(repo, path)))
      File.cp!(path, Path.join(repo, path))
    end

    author = "-c user.name=Test -c user.email=test@example.com"
    sh!(repo, "git init -q && git add -A && git #{author} commit -qm Snapshot")
    ~s(git: "file://#{repo}")
  end

  defp install(app, source) do
    edit(app, "mix.exs", "{:jason,", "{:salad_ui, #{source}},\n      {:jason,")
    sh!(app, "mix deps.get && mix salad.init --color-scheme blue && mix salad.add accordion")
    sh!(app, "mix salad.gen.component Peek --parts root,trigger,content --states closed,open")
    refute sh!(app, "mix salad.init && mix salad.add accordion") =~ ~r/^(new|changed) /m
    sh!(app, "mix format --check-formatted lib/shop_web.ex config/config.exs 'lib/**/peek.ex'")

    # The copies show that it is they who are used.
    edit(app, "lib/shop_web/components/ui/accordion.ex", "<h3 ", "<h3 data-copy ")
    edit(app, "assets/css/salad_ui/accordion.css", "cursor: pointer", "cursor: help")
    File.write!(Path.join(app, "lib/shop_web/demo_live.ex"), @live)
    edit(app, "lib/shop_web/router.ex", ~s(get "/", ), ~s(live "/demo", DemoLive\n    get "/", ))

    sh!(app, "mix compile --warnings-as-errors")
    sh!(app, "#{System.get_env("PHX_ASSETS_SETUP", "mix assets.setup")} && mix assets.build")
  end

  # The server ends when its standard input does, which is when the test ends.
  defp serve(app) do
    script = """
    config = Application.get_env(:shop, ShopWeb.Endpoint)
    changes = [server: true, http: [ip: {127, 0, 0, 1}, port: 0], watchers: [], live_reload: []]
    Application.put_env(:shop, ShopWeb.Endpoint, Keyword.merge(config, changes))
    Logger.configure(level: :none)
    {:ok, _} = Application.ensure_all_started(:shop)
    {:ok, {_ip, port}} = ShopWeb.Endpoint.server_info(:http)
    IO.puts("port \#{port}")
    IO.read(:eof)
    """

    port =
      Port.open(
        {:spawn_executable, System.find_executable("mix")},
        [:binary, :exit_status, line: 1000, cd: app, env: [{~c"MIX_ENV", ~c"dev"}]] ++
          [args: ["run", "--no-start", "-e", script]]
      )

    assert_receive {^port, {:data, {:eol, "port " <> number}}}, :timer.minutes(2)
    "http://127.0.0.1:#{number}"
  end

  defp use_it(session, url, version) do
    session
    |> visit(url)
    |> assert_text("Peace of mind")
    |> visit_live("#{url}/demo")
    |> click(button("Question"))
    |> assert_has(css("[role=region]", text: "Answer"))
    |> assert_style("[data-copy] button", "paddingTop", "7px")
    |> assert_style("[data-copy] button", "cursor", "help")
    |> click(button("Peek"))
    |> assert_has(css("#peek-content", text: "The server has open"))
    |> assert_style("#peek-content", "paddingTop", "7px")
    |> click(button("Hello"))
    |> assert_has(css("[role=dialog]", text: "Welcome"))
    |> assert_style("[role=dialog]", "paddingTop", "7px")
    |> assert_style("[role=dialog] .salad-button", "backgroundColor", "oklch(0.53 0.2 260)")
    |> press(:escape)
    |> assert_gone("[role=dialog]")

    # `bg-muted` is ours, and `bg-primary` stays daisyUI's where the app has that.
    refute style(session, "#peek-content", "backgroundColor") in [
             "oklch(1 0 0)",
             "rgba(0, 0, 0, 0)"
           ]

    brand = if version == "1.8", do: "oklch(0.7 0.213 47.604)", else: "color(srgb"
    assert style(session, "#brand", "backgroundColor") =~ brand
  end

  defp style(session, selector, name), do: evaluate(session, style_script(selector, name))

  defp assert_style(session, selector, name, value) do
    await(session, style_script(selector, name), value)
  end

  defp style_script(selector, name) do
    ~s[return getComputedStyle(document.querySelector("#{selector}")).#{name}]
  end

  defp edit(app, file, old, new) do
    path = Path.join(app, file)
    File.write!(path, String.replace(File.read!(path), old, new, global: false))
  end

  defp sh!(dir, command) do
    opts = [cd: dir, env: [{"MIX_ENV", "dev"}], stderr_to_stdout: true]
    {output, status} = System.shell("exec </dev/null; #{command}", opts)
    assert status == 0, "`#{command}` failed:\n#{output}"
    output
  end
end
