defmodule SaladUI.InstallTest do
  @moduledoc """
  Installs the library in apps that `mix phx.new` has just made. It is slow, fetches packages and
  needs Postgres, so it runs only with `mix test --only install`. See docs/checks.md.
  """

  use SaladUI.FeatureCase, tag: :install

  import SaladUI.Install.FreshApp
  import SaladUI.Install.Looks
  import SaladUI.InstallerCase, only: [scratch_dir: 0]

  alias SaladUI.CoreInput
  alias SaladUI.Install.{Generated, Orders}

  @moduletag timeout: :timer.minutes(30)

  @core "lib/shop_web/components/core_components.ex"
  @digests [cache_static_manifest: "priv/static/cache_manifest.json"]

  @demo ~S'''
  defmodule ShopWeb.DemoLive do
    use ShopWeb, :live_view

    def mount(params, _session, socket) do
      Gettext.put_locale(ShopWeb.Gettext, params["locale"] || "en")
      {:ok, assign(socket, form: to_form(%{}, as: :invitation))}
    end

    def render(assigns) do
      ~H"""
      <p class="bg-background text-foreground">Background</p>
      <p class="bg-primary text-primary-foreground">Primary</p>
      <p class="bg-secondary text-secondary-foreground">Secondary</p>
      <p class="bg-accent text-accent-foreground">Accent</p>
      <p class="bg-muted text-muted-foreground">Muted</p>
      <p class="bg-card text-card-foreground">Card</p>
      <p class="bg-popover text-popover-foreground">Popover</p>
      <p class="bg-destructive text-destructive-foreground">Destructive</p>
      <.dialog id="invite">
        <.dialog_trigger><.button>Invite</.button></.dialog_trigger>
        <.dialog_content class="p-[23px]">
          <.dialog_title>Invite a colleague</.dialog_title>
          <.form for={@form} id="invitation" class="grid gap-4">
            <.input field={@form[:email]} label="Email" />
            <.select field={@form[:role]} label="Role" options={[Admin: :admin]} />
            <SaladUI.Button.button type="button">Send</SaladUI.Button.button>
          </.form>
        </.dialog_content>
      </.dialog>
      """
    end
  end
  '''

  @copies ~S'''
  defmodule ShopWeb.CopiesLive do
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
        <.peek_content class="p-[7px]">The server has {@state}</.peek_content>
      </.peek>
      """
    end
  end
  '''

  for version <- ["1.8", "1.7"] do
    @tag phoenix: version, app: "#{version}-hex"
    test "Phoenix #{version} adopts the Hex package in one command", %{session: session} = tags do
      app = new(tags.phoenix, :hex)
      Generated.generate(app, tags.phoenix, :live)
      sh!(app, "mix ecto.setup && mix assets.deploy")
      serve(app, @digests, &send(self(), {:before, script_size(visit(session, &1))}))
      sh!(app, "mix phx.digest.clean --all")

      adopt(app)
      for kind <- [:html, {:auth, "--live"}], do: Generated.generate(app, tags.phoenix, kind)
      add_page(app, "demo", @demo)
      use_generated(session, app, tags)

      sh!(app, "mix assets.deploy")
      assert_received {:before, before}

      serve(app, @digests, fn url ->
        assert script_size(visit(session, url)) <= before + 10
        assert_has(session, css("script[src*='/app-']", visible: false))
        use_demo(session, url, tags.app, "oklch(0.53 0.2 260)")
        session |> visit("#{url}/demo") |> assert_chunks_kept()
      end)

      Orders.add(app)

      serve_through_cdn(app, fn url ->
        Orders.use_it(session, url)
        assert_has(session, css("script[src^='http://localhost']", visible: false))
      end)
    end

    @tag phoenix: version, app: "#{version}-git"
    test "Phoenix #{version} takes the git URL, and adopts it later",
         %{session: session} = tags do
      app = new(tags.phoenix, :git)
      for kind <- [:html, {:auth, "--no-live"}], do: Generated.generate(app, tags.phoenix, kind)

      assert sh!(app, "mix salad.init") =~ ~r/keeps its own <.button>.*prefix: "ui".*--adopt/s
      add_page(app, "demo", @demo)
      sh!(app, "mix ecto.setup && mix assets.build")
      serve(app, &use_unadopted(session, &1, tags))

      copy(app)
      adopt(app)
      Generated.generate(app, tags.phoenix, :live)
      use_generated(session, app, tags, &use_copies(session, &1))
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

  # The same server under another name is another origin. No script may come from the page's own.
  defp serve_through_cdn(app, visit) do
    {:ok, socket} = :gen_tcp.listen(0, ip: {127, 0, 0, 1})
    {:ok, port} = :inet.port(socket)
    :gen_tcp.close(socket)

    policy = "default-src http://localhost:#{port}; connect-src 'self'; img-src 'self' data:"
    layout = "lib/shop_web/components/layouts/root.html.heex"

    edit(
      app,
      layout,
      "<head>",
      ~s(<head><meta http-equiv="Content-Security-Policy" content="#{policy}" />)
    )

    strict = String.replace(read(app, layout), ~r{<script>.*?</script>}s, "")
    File.write!(Path.join(app, layout), String.replace(strict, ~r{~p"/assets/.*?"}, "url(\\0)"))

    cdn = [static_url: [host: "localhost", port: port], http: [ip: {127, 0, 0, 1}, port: port]]
    serve(app, @digests ++ cdn, visit)
  end

  defp adopt(app) do
    core = read(app, @core)
    refute sh!(app, "mix salad.init --adopt --color-scheme blue") =~ ~r/the app's|its own|hand/
    refute sh!(app, "mix salad.init --adopt") =~ ~r/^(new|changed) /m
    assert read(app, @core) == core
    assert {compared, []} = CoreInput.compare(Path.join(app, @core), 1..8)
    assert compared > 1000
    sh!(app, "mix format --check-formatted lib/shop_web.ex config/config.exs")
  end

  defp copy(app) do
    sh!(app, "mix salad.add accordion")
    sh!(app, "mix salad.gen.component Peek --parts root,trigger,content --states closed,open")
    refute sh!(app, "mix salad.init && mix salad.add accordion") =~ ~r/^(new|changed) /m
    sh!(app, "mix format --check-formatted 'lib/**/peek.ex'")

    # The copies show that it is they who are used.
    edit(app, "lib/shop_web/components/ui/accordion.ex", "aria-level=", "data-copy aria-level=")
    edit(app, "assets/css/salad_ui/accordion.css", "cursor: pointer", "cursor: help")
    add_page(app, "copies", @copies)
  end

  defp add_page(app, name, source) do
    File.write!(Path.join(app, "lib/shop_web/#{name}_live.ex"), source)
    Generated.route(app, ~s(live "/#{name}", #{Macro.camelize(name)}Live))
  end

  defp use_generated(session, app, tags, more \\ & &1) do
    sh!(app, "mix compile --warnings-as-errors && mix ecto.migrate && mix assets.build")
    assert sh!(app, "MIX_ENV=test mix test") =~ ~r/\d{3} tests, 0 failures/

    serve(app, fn url ->
      session |> visit(url) |> in_both_modes("#{tags.app}-home", 3)
      for path <- ~w(posts notes), do: Generated.use_resource(session, url, path, tags.app)
      Generated.use_live_index(session, url)
      Generated.use_auth(session, url, tags.phoenix, tags.app)
      use_demo(session, url, tags.app, "oklch(0.53 0.2 260)")
      more.(url)
    end)
  end

  defp use_unadopted(session, url, tags) do
    session |> visit("#{url}/notes/new") |> assert_has(css("[class*=salad-]", count: 0))

    if tags.phoenix == "1.8" do
      orange = "oklch(0.7 0.213 47.604)"
      assert_style(session, "form .btn-primary", "backgroundColor", orange)

      # That is the contrast of the app's own primary buttons.
      use_demo(session, url, "#{tags.app}-unadopted", orange, 2.5)
    else
      assert_style(session, "form button", "backgroundColor", "rgb(24, 24, 27)")
      session |> visit_live("#{url}/demo") |> click(button("Invite"))

      assert_style(
        session,
        "[role=dialog] .salad-button",
        "backgroundColor",
        "oklch(0.23 0.014 286)"
      )
    end
  end

  defp use_demo(session, url, name, primary, contrast \\ 3) do
    session
    |> visit_live("#{url}/demo?locale=de")
    |> click(button("Invite"))
    |> assert_has(css("[role=dialog] [aria-label='Schließen']"))
    |> in_both_modes("#{name}-dialog", contrast)
    |> assert_style("[role=dialog]", "paddingTop", "23px")
    |> assert_style("[role=dialog] .salad-button", "backgroundColor", primary)
    |> press(:escape)
    |> assert_gone("[role=dialog]")
  end

  defp use_copies(session, url) do
    session
    |> visit_live("#{url}/copies")
    |> click(button("Question"))
    |> assert_has(css("[role=region]", text: "Answer"))
    |> assert_style("[data-copy] button", "paddingTop", "7px")
    |> assert_style("[data-copy] button", "cursor", "help")
    |> click(button("Peek"))
    |> assert_has(css("#peek-content", text: "The server has open"))
    |> assert_style("#peek-content", "paddingTop", "7px")
  end
end
