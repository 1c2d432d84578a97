defmodule Mix.Tasks.Salad.Add do
  @shortdoc "Copies components into the app"

  @moduledoc """
  Copies components into the app, with the components that they use and their CSS. Templates then
  call the copies.

      mix salad.add dialog select
      mix salad.add all
      mix salad.add --update

  It records what it copied in `salad_ui.lock`. Commit that file: `--diff` and `--update` use it to
  tell your edits from the library's changes.

  ## Options

    * `--list` - shows what there is
    * `--diff` - shows your edits and the library's changes, for the named copies or all of them
    * `--update` - brings the library's changes into the named copies, or all of them, and keeps
      your edits. A component with a conflict is not written, and the task fails
    * `--keep-mine` - with `--update`, settles each conflict with your lines
    * `--eject` - copies the TypeScript too, and offers to install its npm packages
    * `--overwrite` - replaces copies that differ from the library
    * `--prefix`, `-p` - the copies' module prefix. Defaults to `MyAppWeb.UI`
    * `--app` - the web app, in an umbrella that has several
    * `--dry-run` - lists the files, and writes nothing
    * `--yes`, `-y` - agrees to every question, the npm install among them
  """

  use Mix.Task

  alias SaladUI.Installer.{Add, CLI, Library, Project, Update}

  @switches [
    list: :boolean,
    diff: :boolean,
    eject: :boolean,
    update: :boolean,
    keep_mine: :boolean
  ]

  @impl true
  def run(args) do
    {opts, names} = CLI.parse!(args, @switches)

    if opts[:keep_mine] && (opts[:overwrite] || !opts[:update]) do
      Mix.raise("--keep-mine goes with --update, and not with --overwrite.")
    end

    cond do
      opts[:list] ->
        Mix.shell().info(Add.list(Library.root()))

      opts[:diff] ->
        Mix.shell().info(Add.diff(Project.load!(File.cwd!(), opts), names))

      opts[:update] ->
        CLI.run(opts, &Update.plan(&1, &2, names, opts))

      names == [] ->
        Mix.raise("Name the components to copy, or say all. See `mix salad.add --list`.")

      true ->
        CLI.run(opts, &Add.plan(&1, &2, names, opts))
    end
  end
end
