defmodule SaladUI.Installer.Add.Copies do
  @moduledoc false
  # Makes the library's modules and stylesheets as an app gets them, each as its path there and its text.

  alias SaladUI.Installer.{Library, Project, Text}
  alias SaladUI.Installer.Project.OwnComponents

  @type needs :: %{modules: [String.t()], styles: [String.t()], scripts: [String.t()]}

  @doc "The modules, stylesheets and scripts of the components that a user typed."
  @spec needs(Project.t(), [String.t()]) :: needs()
  def needs(%{library: library}, typed) do
    modules = Library.with_dependencies(library, Library.resolve!(library, typed))
    gather = fn of -> modules |> Enum.flat_map(&of.(library, &1)) |> Enum.uniq() end
    %{modules: modules, styles: gather.(&Library.styles/2), scripts: gather.(&Library.scripts/2)}
  end

  @spec fresh(Project.t(), [String.t()], [String.t()]) :: [{Path.t(), binary()}]
  def fresh(project, modules, styles) do
    style = &Text.read!(Path.join(project.library, "assets/css/components/#{&1}.css"))

    for(name <- modules, do: {OwnComponents.module_path(project, name), module(project, name)}) ++
      for(name <- styles, do: {OwnComponents.style_path(project, name), style.(name)})
  end

  @doc "Only a module's own dependencies are renamed, so it is the same whatever else is added."
  @spec module(Project.t(), String.t()) :: binary()
  def module(project, name) do
    copied = Enum.map(Library.with_dependencies(project.library, [name]), &Library.pascal/1)
    names = ~r/\bSaladUI(?=\.(#{Enum.join(copied, "|")})\b)/

    project.library
    |> Library.source(name)
    |> String.replace(names, project.prefix)
    |> Text.format()
  end
end
