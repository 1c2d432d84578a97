defmodule Mix.Tasks.Salad.Init do
  @shortdoc "Wires SaladUI into a Phoenix app"

  @moduledoc """
  Wires SaladUI into a Phoenix app: the hook in `app.js`, the styles in `app.css`, and
  `use SaladUI` in the web module. A second run changes nothing.

      mix salad.init --color-scheme blue

  ## Options

    * `--color-scheme`, `-c` - blue, gray (the default), green, neutral, orange, red, rose, slate,
      stone, violet, yellow or zinc; or daisyui, shadcn or shadcn-hsl to follow the app's theme
    * `--prefix`, `-p` - the module prefix of later copies. Defaults to `MyAppWeb.UI`
    * `--app` - the web app, in an umbrella that has several
    * `--dry-run` - lists the files, and writes nothing
    * `--yes`, `-y` - asks no questions
    * `--as-lib` - has no effect: this is what the task does
  """

  use Mix.Task

  alias SaladUI.Installer.{CLI, Init}

  @impl true
  def run(args) do
    case CLI.parse!(args, color_scheme: :string, as_lib: :boolean) do
      {opts, []} -> CLI.run(opts, &(&1 |> Init.plan(&2, opts) |> Init.explain_clashes(&2)))
      {_, [name | _]} -> Mix.raise("This task takes no names. Try `mix salad.add #{name}`.")
    end
  end
end
