defmodule SaladUI.Installer.Add do
  @moduledoc false
  # Plans `mix salad.add`.

  alias SaladUI.Installer.Add.{Copies, Eject, UncalledCopies}
  alias SaladUI.Installer.{Library, Plan, Project}
  alias SaladUI.Installer.Project.{Lockfile, OwnComponents}
  alias SaladUI.Installer.Update.{Comparison, Formatting, Report}

  @spec plan(Plan.t(), Project.t(), [String.t()], keyword()) :: Plan.t()
  def plan(plan, project, typed, opts) do
    %{styles: styles, scripts: scripts} = needs = Copies.needs(project, typed)
    ejected = if opts[:eject], do: scripts, else: []
    kind = if opts[:eject], do: :local, else: :library
    copies = Copies.fresh(project, %{needs | scripts: ejected})

    # `Eject` decides which of the scripts to write.
    copies
    |> Enum.reject(fn {path, _text} -> Path.extname(path) == ".ts" end)
    |> Enum.reduce(plan, fn {path, text}, plan -> Plan.create(plan, path, text) end)
    |> Eject.plan(project, ejected)
    |> record(project, copies)
    |> OwnComponents.wire(project, Enum.map(scripts, &{&1, kind}), styles)
    |> UncalledCopies.explain(project, Library.resolve!(project.library, typed))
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

  @doc "The user's edits to the copies of these components, or of all, and the library's changes to them."
  @spec diff(Project.t(), [String.t()]) :: String.t()
  def diff(project, typed) do
    names = if typed == [], do: ["all"], else: typed
    fresh = Copies.fresh(project, Copies.needs(project, names))
    copies = Comparison.all(Plan.new([]), project, fresh)
    diffs = for copy <- copies, text = Report.differences(copy), do: text

    cond do
      Enum.all?(copies, &(&1.state == :missing)) -> "The app has no such copy yet."
      diffs == [] -> "The copies are the same as the library."
      true -> Enum.join(diffs, "\n")
    end
  end

  # A copy that is kept keeps its line in the record too, since it does not stem from today's text.
  defp record(plan, project, copies) do
    formatter = Formatting.formatter(project)

    {same, kept} =
      copies
      |> Enum.filter(fn {path, _text} -> Plan.read(plan, path) end)
      |> Enum.split_with(fn {path, text} ->
        Formatting.same?(path, Plan.read(plan, path), text, formatter)
      end)

    hint =
      "`mix salad.add --update` brings the library's changes into a copy, and keeps your edits."

    plan = if kept == [], do: plan, else: Plan.note(plan, hint)

    same
    |> Enum.reduce(plan, fn {path, _text}, plan -> Plan.edit(plan, path, & &1) end)
    |> Lockfile.put(project, same)
  end
end
