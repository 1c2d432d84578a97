defmodule Mix.Tasks.Salad.Install do
  @shortdoc "Runs salad.init and salad.add all"
  @moduledoc "Does `mix salad.init` and `mix salad.add all` as one change, with their options."

  use Mix.Task

  alias SaladUI.Installer.{Add, CLI, Init}

  @impl true
  def run(args) do
    case CLI.parse!(args, adopt: :boolean, color_scheme: :string, eject: :boolean) do
      {opts, []} -> CLI.run(opts, &(&1 |> Init.plan(&2, opts) |> Add.plan(&2, ["all"], opts)))
      {_, [name | _]} -> Mix.raise("This task copies everything. Try `mix salad.add #{name}`.")
    end
  end
end
