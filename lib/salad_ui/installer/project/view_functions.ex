defmodule SaladUI.Installer.Project.ViewFunctions do
  @moduledoc false
  # Finds the functions that the app's views already have, which an import of ours would clash with.

  alias SaladUI.Imports.{Selection, Versions}
  alias SaladUI.Installer.{Project, Text}

  @spec clashes(Project.t()) :: keyword(arity())
  def clashes(project) do
    taken = taken(project)
    ours = Selection.chosen(SaladUI.components(), [], names: Versions.latest())
    Enum.sort(for {_module, name, arity} <- ours, {name, arity} in taken, do: {name, arity})
  end

  @doc "The functions of the app's views and of the modules that they import, without the copies."
  @spec taken(Project.t()) :: keyword(arity())
  def taken(project) do
    sources =
      for path <- Text.files(project.root, "lib/**/*.ex"),
          text = Text.read!(path),
          not (Path.dirname(path) == project.components_dir and text =~ "use SaladUI"),
          do: {path, text}

    view = ~r/use\s+([\w.]+,\s*:(html|live_view|live_component)|Phoenix\.(Live|Component))/
    {views, others} = Enum.split_with(sources, fn {_, text} -> text =~ view end)
    in_views = Enum.map_join(views, "\n", &elem(&1, 1))
    imported? = &(in_views =~ ~r/\bimport\s+([\w.]+\.)?#{&1}\b/)

    helpers =
      for {path, _} = source <- others,
          module = Project.module_in(path),
          imported?.(module |> String.split(".") |> List.last()),
          do: source

    functions = Enum.flat_map(views ++ helpers, fn {_, text} -> definitions(text) end)

    Enum.uniq(
      functions ++ templates(project) ++ if(imported?.("Query"), do: [dynamic: 1], else: [])
    )
  end

  @spec definitions(binary(), [atom()]) :: keyword(arity())
  def definitions(text, kinds \\ [:def, :defp, :defdelegate, :defmacro]) do
    for {kind, _, [head | _]} <- Macro.prewalker(Text.parse(text)),
        kind in kinds,
        {name, _, args} <- [with({:when, _, [call | _]} <- head, do: call)],
        args = if(is_list(args), do: args, else: []),
        optional <- 0..Enum.count(args, &match?({:\\, _, _}, &1)),
        do: {name, length(args) - optional}
  end

  # `embed_templates` makes a function of each.
  defp templates(project) do
    for path <- Text.files(project.root, "lib/**/*.html.heex"),
        not File.exists?(String.replace_suffix(path, ".html.heex", ".ex")),
        do: {String.to_atom(Path.basename(path, ".html.heex")), 1}
  end
end
