defmodule Mix.Tasks.Salad.Gen.Component do
  @shortdoc "Generates a custom component"

  @moduledoc """
  Generates a component's Elixir, TypeScript, CSS and test, and registers it.

      mix salad.gen.component Disclosure --parts root,trigger,content --states closed,open
      mix salad.gen.component Steps --machine steps --parts list,item,trigger,content

  A click on the `trigger` moves to the next state, and Escape back to the first. The `content` is
  hidden in the first state.

  ## Options

    * `--parts` - defaults to `root,trigger,content`
    * `--states` - the first is the initial one. Defaults to `closed,open`
    * `--events` - each is `NAME:FROM:TO`, `NAME:TO` or `NAME`. A bare name leads to the state that
      starts with it, or else to the first; `toggle` and `next` go round. By default there is one
      for each state
    * `--role` - the ARIA role of the content, or else of the root
    * `--machine` - uses `@zag-js/NAME` in place of states and events, and offers to install it
    * `--dry-run` - classes each file as new, changed or unchanged, and writes nothing
    * `--overwrite`, `--prefix`, `--app`, `--yes` - as for `mix salad.add`
  """

  use Mix.Task

  alias SaladUI.Installer.{CLI, Generator}
  alias SaladUI.Installer.Generator.Spec

  @switches [parts: :string, states: :string, events: :string, role: :string, machine: :string]

  @impl true
  def run(args) do
    case CLI.parse!(args, @switches) do
      {opts, [name]} ->
        spec = Spec.new!(name, opts)
        CLI.run(opts, &Generator.plan(&1, &2, spec, opts))

      _ ->
        Mix.raise("Give one name, as in `mix salad.gen.component Disclosure`.")
    end
  end
end
