defmodule SaladUI.Installer.Add.Copies do
  @moduledoc false
  # Makes the library's files as an app gets them, each as its path there and its text.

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

  @doc "A fresh copy of each, and of all that the scripts import."
  @spec fresh(Project.t(), needs()) :: [{Path.t(), binary()}]
  def fresh(project, needs) do
    Enum.map(needs.modules, &module(project, &1)) ++
      Enum.map(needs.styles, &style(project, &1)) ++
      Enum.map(Library.script_files(project.library, needs.scripts), &script(project, &1))
  end

  @doc "Only a module's own dependencies are renamed, so it is the same whatever else is added."
  @spec module(Project.t(), String.t()) :: {Path.t(), binary()}
  def module(project, name) do
    copied = Enum.map(Library.with_dependencies(project.library, [name]), &Library.pascal/1)
    names = ~r/\bSaladUI(?=\.(#{Enum.join(copied, "|")})\b)/
    source = String.replace(Library.source(project.library, name), names, project.prefix)
    {OwnComponents.module_path(project, name), Text.format(source)}
  end

  @spec script(Project.t(), Path.t()) :: {Path.t(), binary()}
  def script(project, file) do
    path = OwnComponents.script_path(project, file)
    core = Project.specifier(project, "index", path)
    source = Text.read!(Path.join([project.library, "assets/js", file]))
    {path, String.replace(source, ~s(from "salad_ui"), ~s(from "#{core}"))}
  end

  defp style(project, name) do
    source = Text.read!(Path.join(project.library, "assets/css/components/#{name}.css"))
    {OwnComponents.style_path(project, name), source}
  end
end
