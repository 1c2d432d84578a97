defmodule SaladUI.Installer.Update.MovedScripts do
  @moduledoc false
  # Follows the ejected scripts that the library has since moved or dropped.

  alias SaladUI.Installer.{Graph, Plan, Project, Text}
  alias SaladUI.Installer.Project.OwnComponents
  alias SaladUI.Installer.Update.{Comparison, Merge, MergeBases}

  @doc """
  Adds each edited script that the library no longer has to these copies: under its new path, or as
  `:dropped` if they would stop importing it. `compare` takes a fresh copy and the app's file for it.
  """
  @spec follow([Comparison.t()], Plan.t(), Project.t(), fun()) :: [Comparison.t()]
  def follow(copies, plan, project, compare) do
    abandoned = abandoned(plan, copies)

    for path <- gone(project),
        %{state: :dropped} = dropped <- [compare.({path, nil}, path)],
        reduce: copies do
      copies ->
        cond do
          new = successor(copies, dropped, path in abandoned) ->
            [compare.({new.path, new.fresh}, path) | copies -- [new]]

          path in abandoned ->
            [dropped | copies]

          true ->
            copies
        end
    end
  end

  @doc "These scripts and all that the app's copies of them import, whether it has those or not."
  @spec imported(Plan.t(), [Path.t()]) :: [Path.t()]
  def imported(plan, paths) do
    relative = ~r/(?:from|import)[\s(]*["'](\.[^"'\n]*?)(?:\.ts)?["']/

    Graph.reachable(paths, fn path ->
      for [_, file] <- Regex.scan(relative, Plan.read(plan, path) || ""),
          do: Path.expand("#{file}.ts", Path.dirname(path))
    end)
  end

  @doc "Names the copied scripts that the library no longer has, and that the plan leaves unimported."
  @spec note_unused(Plan.t(), Project.t()) :: Plan.t()
  def note_unused(plan, project) do
    bases = MergeBases.load!(plan, project)
    gone = Enum.filter(gone(project), &MergeBases.get(bases, &1, ""))
    scripts = Text.files(Project.path(project, "assets/js"), "**/*.{js,jsx,ts,tsx}")
    unused = gone -- imported(plan, scripts -- gone)
    Plan.note_files(plan, "Nothing imports these now, so they can be deleted:", unused)
  end

  defp gone(project) do
    dir = OwnComponents.script_path(project, "")

    for path <- Text.files(dir, "**/*.ts"),
        not File.exists?(Path.join([project.library, "assets/js", Path.relative_to(path, dir)])),
        do: path
  end

  # The scripts that these copies import now, and would not after an update.
  defp abandoned(plan, copies) do
    paths = for %{path: path} <- copies, Path.extname(path) == ".ts", do: path

    updated =
      for %{text: text} = copy when is_binary(text) <- copies, reduce: plan do
        plan -> Plan.edit(plan, copy.path, fn _ -> text end)
      end

    imported(plan, paths) -- imported(updated, paths)
  end

  # The app may have the new file already, from a component that it ejected after the move.
  defp successor(copies, dropped, abandoned?) do
    free? = &(&1.state == :missing or (abandoned? and &1.base != nil and not &1.edited?))

    copies
    |> Enum.filter(&(free?.(&1) and renamed?(dropped.base, &1.fresh)))
    |> Enum.max_by(&Merge.similarity(&1.fresh, dropped.base), fn -> nil end)
  end

  # As in git, half of the lines are enough. A file that has changed more is known by its exports.
  defp renamed?(old, new) do
    names = exports(old)
    Merge.similarity(old, new) >= 0.5 or length(names -- exports(new)) * 2 < length(names)
  end

  defp exports(script), do: Regex.scan(~r/^export (?:const|function|class) \K\w+/m, script)
end
