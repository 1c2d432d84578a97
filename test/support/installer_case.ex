defmodule SaladUI.InstallerCase do
  @moduledoc """
  For tests of the Mix tasks. Each runs in a folder with the parts of a Phoenix 1.8 app that the
  tasks read, and with this checkout as a `path:` dependency.
  """

  use ExUnit.CaseTemplate

  alias SaladUI.Installer.Text

  @files %{
    "assets/js/app.js" => """
    import {Socket} from "phoenix"
    import {LiveSocket} from "phoenix_live_view"

    const liveSocket = new LiveSocket("/live", Socket, {
      params: {_csrf_token: csrfToken},
      hooks: {...colocatedHooks},
    })
    """,
    "assets/css/app.css" => """
    @import "tailwindcss" source(none);
    @source "../../lib/**/*.ex";
    """,
    "config/config.exs" => """
    import Config

    config :esbuild, shop: [args: ~w(js/app.js --bundle --outdir=../priv/static/assets/js)]

    # This must remain at the bottom.
    import_config "dev.exs"
    """,
    "lib/shop_web.ex" => """
    defmodule ShopWeb do
      def html, do: html_helpers()

      defp html_helpers do
        quote do
          import ShopWeb.CoreComponents
        end
      end
    end
    """,
    "lib/shop_web/endpoint.ex" => """
    defmodule ShopWeb.Endpoint do
      plug Plug.Static,
        at: "/",
        from: :shop
    end
    """,
    "lib/shop_web/components/core_components.ex" => """
    defmodule ShopWeb.CoreComponents do
      use Phoenix.Component
      def button(assigns), do: assigns
      def header(assigns), do: assigns
      def translate_error(error), do: error
    end
    """,
    "lib/shop_web/components/layouts/root.html.heex" => """
    <head>
      <link rel="stylesheet" href={~p"/assets/css/app.css"} />
      <script defer type="text/javascript" src={~p"/assets/js/app.js"}>
      </script>
    </head>
    """
  }

  using do
    quote do: import(SaladUI.InstallerCase)
  end

  setup do
    {checkout, shell} = {File.cwd!(), Mix.shell()}
    dir = scratch_dir()
    File.cd!(dir)
    Mix.shell(Mix.Shell.Process)
    write(@files)

    on_exit(fn ->
      File.cd!(checkout)
      Mix.shell(shell)
    end)

    [dir: dir]
  end

  @doc "A new folder outside the checkout, which is removed after the test."
  def scratch_dir do
    dir =
      Path.join(System.tmp_dir!(), "salad-#{System.pid()}-#{System.unique_integer([:positive])}")

    File.mkdir_p!(dir)
    on_exit(fn -> File.rm_rf!(dir) end)
    dir
  end

  @doc "Runs a task as if with no terminal, and gives what it printed."
  def mix(line) do
    [task | args] = OptionParser.split(line)
    ExUnit.CaptureIO.capture_io(fn -> Mix.Task.get!(task).run(args) end)
    printed()
  end

  @doc "What the tasks have printed since this was last called."
  def printed do
    receive do
      {:mix_shell, :info, [line]} -> line <> "\n" <> printed()
    after
      0 -> ""
    end
  end

  def write(files) do
    for {path, text} <- files do
      File.mkdir_p!(Path.dirname(path))
      File.write!(path, text)
    end
  end

  @doc "Every file of the app, with its bytes."
  def files do
    for path <- Path.wildcard("**"), File.regular?(path), into: %{}, do: {path, File.read!(path)}
  end

  @doc "A file's text, with the way to the library's built files shortened to `LIB`."
  def read(path),
    do: String.replace(Text.read!(path), ~r{\.\.[^"'\n]*/priv/static(?=/\w+/)}, "LIB")

  @doc "Expects the task to fail with this message, and to change no file."
  def assert_refused(line, message) do
    before = files()
    ExUnit.Assertions.assert_raise(Mix.Error, message, fn -> mix(line) end)
    ExUnit.Assertions.assert(files() == before, "the task changed a file")
  end
end
