defmodule Mix.Tasks.Salad.Init do
  @shortdoc "Wires SaladUI into a Phoenix app"

  @moduledoc """
  Wires SaladUI into a Phoenix app: the hook in `app.js`, the styles in `app.css`, and
  `use SaladUI` in the web module. A second run changes nothing.

      mix salad.init --adopt --color-scheme blue

  In an app of the earlier SaladUI, it does the [upgrade](upgrading.md).

  ## Options

    * `--adopt` - makes ours the app's look: its views call our `button`, `input`, `table` and so on
      in place of CoreComponents', and its pages take our colours. In a terminal the task offers
      this, unless you pass `--no-adopt`
    * `--new-names` - imports the components that are new since the app's `use SaladUI` was written,
      except for the names that the app has itself
    * `--color-scheme`, `-c` - blue, gray, green, neutral, orange, red, rose, slate, stone, violet,
      yellow or zinc; or daisyui, shadcn or shadcn-hsl to follow the app's theme. Defaults to gray
      with `--adopt`, and otherwise to the app's palette
    * `--prefix`, `-p` - the module prefix of later copies. Defaults to `MyAppWeb.UI`
    * `--app` - the web app, in an umbrella that has several
    * `--dry-run` - lists the files, and writes nothing
    * `--yes`, `-y` - asks no questions
    * `--as-lib` - has no effect: this is what the task does
  """

  use Mix.Task

  alias SaladUI.Installer.{CLI, Init}
  alias SaladUI.Installer.Init.Adopt

  @impl true
  def run(args) do
    switches = [adopt: :boolean, new_names: :boolean, color_scheme: :string, as_lib: :boolean]

    case CLI.parse!(args, switches) do
      {opts, []} -> CLI.run(opts, &plan(&1, &2, opts))
      {_, [name | _]} -> Mix.raise("This task takes no names. Try `mix salad.add #{name}`.")
    end
  end

  defp plan(plan, project, opts) do
    opts = Keyword.put_new_lazy(opts, :adopt, fn -> adopt?(plan, project, opts) end)
    plan |> Init.plan(project, opts) |> Init.explain_clashes(project, opts)
  end

  defp adopt?(plan, project, opts) do
    question = "Make SaladUI the app's look, in place of CoreComponents' (--adopt)?"

    Adopt.adopted(plan, project) == [] and Adopt.candidates(plan, project) != [] and
      CLI.offer?(question, opts)
  end
end
