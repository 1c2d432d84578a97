defmodule SaladUI.Installer.Earlier.Modules do
  @moduledoc false
  # Points the app's Elixir at our modules in place of the copied ones, and keeps or drops
  # `:tw_merge`, which was a dependency of the earlier library.

  alias SaladUI.Earlier
  alias SaladUI.Installer.{Plan, Project, Text}

  @names Enum.map(Earlier.Imports.components(), &Macro.camelize("#{&1}")) ++
           ~w(Command Helpers JS LiveView Toast)

  @dependency ~s({:tw_merge, "~> 0.1"},)

  @spec sources(Project.t()) :: [Path.t()]
  def sources(project), do: Text.files(project.root, "{lib,test}/**/*.{ex,exs,heex}")

  @doc "Also gives the copies, which nothing calls any more."
  @spec plan(Plan.t(), Project.t()) :: {Plan.t(), [Path.t()]}
  def plan(plan, project) do
    sources = sources(project)
    prefix = Enum.find_value(sources, &(main_copy?(Text.read!(&1)) && Project.module_in(&1)))
    {copies, own} = Enum.split_with(sources, &(prefix && copy?(Project.module_in(&1), prefix)))
    callers = if prefix, do: own, else: []
    plan = Plan.edit_each(plan, callers, fn text, _ -> rename(text, prefix) end)
    {keep_or_drop_tw_merge(plan, project, own), copies}
  end

  defp main_copy?(text) do
    text =~ "TwMerge.merge" and text =~ "defmacro __using__" and
      text =~ ~r/import [\w.]+\.Tooltip\b/
  end

  defp copy?(module, prefix), do: "#{module}" =~ ~r/^#{prefix}($|\.(#{names()}|Patcher.*)$)/

  defp rename(text, prefix) do
    copied = ~r/(?<![\w.])#{prefix}(?=\.(#{names()})\b|\.\{(\s*(#{names()})\s*,?)+\s*\})/

    text
    |> String.replace(copied, "SaladUI")
    |> String.replace(~r/\buse #{prefix}(?![\w.])/, "use SaladUI")
  end

  defp names, do: Enum.join(@names, "|")

  defp keep_or_drop_tw_merge(plan, project, own) do
    mix_file = Project.path(project, "mix.exs")

    cond do
      (Plan.read(plan, mix_file) || "") =~ ":tw_merge" or Mix.Project.deps_paths()[:tw_merge] ->
        plan

      Enum.any?(own, &merges?(Plan.read(plan, &1))) ->
        plan
        |> Plan.edit(mix_file, &add_dependency/1)
        |> Plan.note("The app's own code merges classes with :tw_merge. Run `mix deps.get`.")

      true ->
        child = ~r/^[ \t]*TwMerge\.Cache,?[ \t]*\n|TwMerge\.Cache, *|,\s*TwMerge\.Cache(?=\s*\])/m
        Plan.edit_each(plan, own, fn text, _ -> String.replace(text, child, "") end)
    end
  end

  defp merges?(text) do
    text =~ ~r/\bTwMerge\b(?!\.Cache)/ or
      (text =~ "use SaladUI, :component" and text =~ ~r/\bclasses\(/)
  end

  defp add_dependency(text) do
    case Regex.run(~r/^([ \t]*)\{:salad_ui\b/m, text, return: :index) do
      [{at, _}, {_, indent}] ->
        Text.insert_lines(text, at, [binary_part(text, at, indent) <> @dependency])

      nil ->
        {:manual, "its deps need :tw_merge", [@dependency]}
    end
  end
end
