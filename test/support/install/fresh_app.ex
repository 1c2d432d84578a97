defmodule SaladUI.Install.FreshApp do
  @moduledoc "Makes, edits and serves an app of `mix phx.new`, for the install test."

  import ExUnit.Assertions
  import SaladUI.InstallerCase, only: [scratch_dir: 0]

  @doc "The folder of a new app that has a database of its own, and this library from `source`."
  def new(version, source) do
    dir = scratch_dir()
    variable = "PHX_NEW_" <> String.replace(version, ".", "")
    sh!(dir, "#{System.get_env(variable, "mix phx.new")} shop --no-dashboard --no-install")
    app = Path.join(dir, "shop")

    assert read(app, "mix.exs") =~ ~s({:phoenix, "~> #{version}),
           "Set #{variable} to a command that runs the phx.new of Phoenix #{version}."

    if read(app, "mix.exs") =~ ~s(:phoenix_live_view, "~> 1.0.0") do
      edit(
        app,
        "mix.exs",
        ~s(:phoenix_live_view, "~> 1.0.0"),
        ~s(:phoenix_live_view, "~> 1.1.29")
      )

      edit(app, "mix.exs", "{:floki,", ~s({:lazy_html, ">= 0.1.0", only: :test},\n      {:floki,))
    end

    database = String.replace(Path.basename(dir), "-", "_")
    for env <- ~w(dev test), do: edit(app, "config/#{env}.exs", "shop_#{env}", database <> env)
    edit(app, "mix.exs", "{:jason,", "{:salad_ui, #{dependency(source, app)}},\n      {:jason,")
    sh!(app, "mix deps.get && #{System.get_env("PHX_ASSETS_SETUP", "mix assets.setup")}")

    ExUnit.Callbacks.on_exit(fn ->
      sh!(app, "for env in dev test; do MIX_ENV=$env mix ecto.drop --force-drop || true; done")
    end)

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

  @doc "Calls `visit` with the URL of the running app. `config` is added to its endpoint's."
  def serve(app, config \\ [], visit) do
    config =
      Keyword.merge(
        [server: true, http: [ip: {127, 0, 0, 1}, port: 0], watchers: [], live_reload: []],
        config
      )

    # The server ends when its standard input does.
    script = """
    config = Application.get_env(:shop, ShopWeb.Endpoint)
    Application.put_env(:shop, ShopWeb.Endpoint, Keyword.merge(config, #{inspect(config)}))
    Logger.configure(level: :none)
    {:ok, _} = Application.ensure_all_started(:shop)
    {:ok, {_ip, port}} = ShopWeb.Endpoint.server_info(:http)
    IO.puts("port \#{port}")
    IO.read(:eof)
    """

    port =
      Port.open(
        {:spawn_executable, System.find_executable("mix")},
        [:binary, line: 1000, cd: app, env: [{~c"MIX_ENV", ~c"dev"}]] ++
          [args: ["run", "--no-start", "-e", script]]
      )

    assert_receive {^port, {:data, {:eol, "port " <> number}}}, :timer.minutes(2)
    visit.("http://127.0.0.1:#{number}")
    Port.close(port)
  end

  def read(app, file), do: File.read!(Path.join(app, file))

  def edit(app, file, old, new) do
    assert read(app, file) =~ old
    File.write!(Path.join(app, file), String.replace(read(app, file), old, new, global: false))
  end

  def sh!(dir, command) do
    opts = [cd: dir, env: [{"MIX_ENV", "dev"}], stderr_to_stdout: true]
    {output, status} = System.shell("exec </dev/null; #{command}", opts)
    assert status == 0, "`#{command}` failed:\n#{output}"
    output
  end
end
