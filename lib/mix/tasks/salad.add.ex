defmodule Mix.Tasks.Salad.Add do
  @shortdoc "Copies components into the app"

  @moduledoc """
  Copies components into the app, with the components that they use and their CSS. Templates then
  call the copies.

      mix salad.add dialog select
      mix salad.add all

  ## Options

    * `--list` - shows what there is
    * `--diff` - shows how the named copies, or all of them, differ from the library
    * `--eject` - copies the TypeScript too, and offers to install its npm packages
    * `--overwrite` - replaces copies that differ from the library
    * `--prefix`, `-p` - the copies' module prefix. Defaults to `MyAppWeb.UI`
    * `--app` - the web app, in an umbrella that has several
    * `--dry-run` - lists the files, and writes nothing
    * `--yes`, `-y` - agrees to every question, the npm install among them
  """

  use Mix.Task

  alias SaladUI.Installer.{Add, CLI, Library, Project}

  @impl true
  def run(args) do
    {opts, names} = CLI.parse!(args, list: :boolean, diff: :boolean, eject: :boolean)

    cond do
      opts[:list] ->
        Mix.shell().info(Add.list(Library.root()))

      opts[:diff] ->
        Mix.shell().info(
          Add.diff(Project.load!(File.cwd!(), opts), with([] <- names, do: ["all"]))
        )

      names == [] ->
        Mix.raise("Name the components to copy, or say all. See `mix salad.add --list`.")

      true ->
        CLI.run(opts, &Add.plan(&1, &2, names, opts))
    end
  end
end
