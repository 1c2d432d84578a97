defmodule SaladUI.Installer.Add.Eject do
  @moduledoc false
  # Plans the copies of scripts for `mix salad.add --eject`, in an app that may have earlier ones.

  alias SaladUI.Installer.{Library, Plan, Project, Text}
  alias SaladUI.Installer.Project.{Npm, OwnComponents}
  alias SaladUI.Installer.Update.MovedScripts

  @spec plan(Plan.t(), Project.t(), [String.t()]) :: Plan.t()
  def plan(plan, _project, []), do: plan

  def plan(plan, %{library: library} = project, scripts) do
    # A script that the app keeps has its helpers already, perhaps under other names.
    files = Library.script_files(library, scripts, &(not kept?(plan, project, &1)))

    files
    |> Enum.map(&copy(project, &1))
    |> Enum.reduce(plan, fn {path, text}, plan -> Plan.create(plan, path, text) end)
    |> Plan.note_files(
      "New scripts import your copies of these, which may lack what they need. " <>
        "If the build fails, compare them with --diff:",
      kept_helpers(plan, project, files)
    )
    |> then(&if(plan.overwrite, do: note_unused(&1, project), else: &1))
    |> Npm.need(project, Library.packages(library, Library.script_files(library, scripts)))
  end

  @doc "The path and the text of a fresh copy of these scripts, and of all that they import."
  @spec copies(Project.t(), [String.t()]) :: [{Path.t(), binary()}]
  def copies(project, scripts) do
    for file <- Library.script_files(project.library, scripts), do: copy(project, file)
  end

  @doc "Names the copied scripts that the library has since moved or dropped."
  @spec note_unused(Plan.t(), Project.t()) :: Plan.t()
  def note_unused(plan, project) do
    unused = MovedScripts.unused(plan, project)
    Plan.note_files(plan, "Nothing imports these now, so they can be deleted:", unused)
  end

  defp copy(project, file) do
    path = OwnComponents.script_path(project, file)
    core = Project.specifier(project, "index", path)
    source = Text.read!(Path.join([project.library, "assets/js", file]))
    {path, String.replace(source, ~s(from "salad_ui"), ~s(from "#{core}"))}
  end

  defp kept?(plan, project, file) do
    {path, text} = copy(project, file)
    not plan.overwrite and Plan.read(plan, path) not in [nil, text]
  end

  defp kept_helpers(plan, project, files) do
    for file <- files,
        Plan.read(plan, OwnComponents.script_path(project, file)) == nil,
        helper <- Library.imported_files(project.library, file),
        kept?(plan, project, helper),
        uniq: true,
        do: OwnComponents.script_path(project, helper)
  end
end
