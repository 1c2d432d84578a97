defmodule SaladUI.Installer.Update.MovedScripts do
  @moduledoc false
  # Compares a set of the app's copies with the library, and follows the scripts that it has moved.

  alias SaladUI.Installer.{Plan, Project, Text}
  alias SaladUI.Installer.Project.OwnComponents
  alias SaladUI.Installer.Update.{Comparison, Formatting, Merge, MergeBases}

  # As in git, a file that shares half of its lines with one that has gone is that one, renamed.
  @renamed 0.5

  @doc """
  Takes the path and text of fresh copies. An edited script that the library no longer has is among
  the results too: under its new path, or as `:dropped` if they would stop importing it.
  """
  @spec run(Plan.t(), Project.t(), [{Path.t(), binary()}]) :: [Comparison.t()]
  def run(plan, project, fresh) do
    {bases, formatter} = {MergeBases.load!(plan, project), Formatting.formatter(project)}
    load = &Comparison.load(plan, bases, formatter, &1, &2)
    copies = for {path, _} = file <- fresh, do: load.(file, path)

    abandoned = abandoned(plan, copies)

    for path <- gone(project),
        %{state: :dropped} = dropped <- [load.({path, nil}, path)],
        reduce: copies do
      copies ->
        cond do
          new = successor(copies, dropped) ->
            [load.({new.path, new.fresh}, path) | copies -- [new]]

          path in abandoned ->
            [dropped | copies]

          true ->
            copies
        end
    end
  end

  @doc "The scripts among these paths that the app has, and all that they import there."
  @spec imported(Plan.t(), [Path.t()]) :: [Path.t()]
  def imported(plan, paths),
    do: paths |> Enum.filter(&(Path.extname(&1) == ".ts")) |> walk(plan, [])

  @doc "The copied scripts that the library no longer has, and that the plan leaves unimported."
  @spec unused(Plan.t(), Project.t()) :: [Path.t()]
  def unused(plan, project) do
    bases = MergeBases.load!(plan, project)

    gone = Enum.filter(gone(project), &MergeBases.get(bases, &1, ""))
    scripts = Text.files(Project.path(project, "assets/js"), "**/*.{js,jsx,ts,tsx}")
    gone -- walk(scripts -- gone, plan, [])
  end

  defp gone(project) do
    dir = OwnComponents.script_path(project, "")

    for path <- Text.files(dir, "**/*.ts"),
        not File.exists?(Path.join([project.library, "assets/js", Path.relative_to(path, dir)])),
        do: path
  end

  # The scripts that these copies import now, and would not after an update.
  defp abandoned(plan, copies) do
    paths = Enum.map(copies, & &1.path)

    updated =
      for %{text: text} = copy when is_binary(text) <- copies, reduce: plan do
        plan -> Plan.edit(plan, copy.path, fn _ -> text end)
      end

    imported(plan, paths) -- imported(updated, paths)
  end

  defp successor(copies, dropped) do
    likeness = &Merge.likeness(&1.fresh, dropped.base)

    copies
    |> Enum.filter(&(&1.state == :missing and likeness.(&1) >= @renamed))
    |> Enum.max_by(likeness, fn -> nil end)
  end

  defp walk([], _plan, seen), do: Enum.sort(seen)

  defp walk([path | rest], plan, seen) do
    text = path not in seen && Plan.read(plan, path)

    if text do
      imports =
        for [_, file] <-
              Regex.scan(~r/(?:from|import)[\s(]*["'](\.[^"'\n]*?)(?:\.ts)?["']/, text),
            do: Path.expand("#{file}.ts", Path.dirname(path))

      walk(imports ++ rest, plan, [path | seen])
    else
      walk(rest, plan, seen)
    end
  end
end
