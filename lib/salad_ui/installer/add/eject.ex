defmodule SaladUI.Installer.Add.Eject do
  @moduledoc false
  # Plans the copies of scripts for `mix salad.add --eject`, in an app that may have earlier ones.

  alias SaladUI.Installer.Add.Copies
  alias SaladUI.Installer.{Library, Plan, Project}
  alias SaladUI.Installer.Project.{Npm, OwnComponents}
  alias SaladUI.Installer.Update.MovedScripts

  @spec plan(Plan.t(), Project.t(), [String.t()]) :: Plan.t()
  def plan(plan, _project, []), do: plan

  def plan(plan, %{library: library} = project, scripts) do
    # A script that the app keeps has its helpers already, perhaps under other names.
    files = Library.script_files(library, scripts, &(not kept?(plan, project, &1)))

    files
    |> Enum.map(&Copies.script(project, &1))
    |> Enum.reduce(plan, fn {path, text}, plan -> Plan.create(plan, path, text) end)
    |> Plan.note_files(
      "New scripts import your copies of these, which may lack what they need. " <>
        "If the build fails, compare them with --diff:",
      kept_helpers(plan, project, files)
    )
    |> then(&if(plan.overwrite, do: MovedScripts.note_unused(&1, project), else: &1))
    |> Npm.need(project, Library.packages(library, scripts))
  end

  defp kept?(plan, project, file) do
    {path, text} = Copies.script(project, file)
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
