defmodule SaladUI.Installer.Add do
  @moduledoc false
  # Plans `mix salad.add`.

  alias SaladUI.Installer.{Diff, Eject, Library, Local, Plan, Project, Text}

  @spec plan(Plan.t(), Project.t(), [String.t()], keyword()) :: Plan.t()
  def plan(plan, project, typed, opts) do
    %{modules: modules, styles: styles, scripts: scripts} = needs(project, typed)
    kind = if opts[:eject], do: :local, else: :library

    project
    |> copies(modules, styles)
    |> Enum.reduce(plan, fn {path, text}, plan -> Plan.create(plan, path, text) end)
    |> Eject.plan(project, if(opts[:eject], do: scripts, else: []))
    |> Local.wire(project, Enum.map(scripts, &{&1, kind}), styles)
  end

  @doc "A line for each component: its name, what it is and what it brings along."
  @spec list(Path.t()) :: String.t()
  def list(library) do
    Enum.map_join(Library.components(library), "\n", fn name ->
      others = Library.with_dependencies(library, [name]) -- [name]
      needs = if others == [], do: "", else: " Brings #{Enum.join(others, ", ")}."
      String.pad_trailing(name, 16) <> Library.summary(library, name) <> needs
    end)
  end

  @doc "How the app's copies of these components differ from fresh ones."
  @spec diff(Project.t(), [String.t()]) :: String.t()
  def diff(project, typed) do
    %{modules: modules, styles: styles, scripts: scripts} = needs(project, typed)
    all = copies(project, modules, styles) ++ Eject.copies(project, scripts)
    present = Enum.filter(all, fn {path, _} -> File.exists?(path) end)

    diffs =
      for {path, fresh} <- present, (mine = Text.read!(path)) != fresh do
        name = Path.relative_to_cwd(path)
        "--- library\n+++ #{name}\n#{Diff.unified(fresh, mine)}"
      end

    cond do
      present == [] -> "The app has no such copy yet."
      diffs == [] -> "The copies are the same as the library."
      true -> Enum.join(diffs, "\n")
    end
  end

  defp needs(%{library: library}, typed) do
    modules = Library.with_dependencies(library, Library.resolve!(library, typed))
    gather = fn of -> modules |> Enum.flat_map(&of.(library, &1)) |> Enum.uniq() end
    %{modules: modules, styles: gather.(&Library.styles/2), scripts: gather.(&Library.scripts/2)}
  end

  defp copies(project, modules, styles) do
    read = &Text.read!(Path.join([project.library, "assets", &1]))

    Enum.concat([
      for(name <- modules, do: {Local.module_path(project, name), module(project, name)}),
      for(
        name <- styles,
        do: {Local.style_path(project, name), read.("css/components/#{name}.css")}
      )
    ])
  end

  # Only the module's own dependencies are renamed, so a copy is the same whatever else is added.
  defp module(project, name) do
    copied = Enum.map(Library.with_dependencies(project.library, [name]), &Library.pascal/1)
    names = ~r/\bSaladUI(?=\.(#{Enum.join(copied, "|")})\b)/

    project.library
    |> Library.source(name)
    |> String.replace(names, project.prefix)
    |> Text.format()
  end
end
