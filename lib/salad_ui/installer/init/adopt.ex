defmodule SaladUI.Installer.Init.Adopt do
  @moduledoc false
  # Has the app's views call our components in place of CoreComponents', which is not edited.

  alias SaladUI.Imports.{Selection, Versions}
  alias SaladUI.Installer.Init.Signature
  alias SaladUI.Installer.{Library, Plan, Project, Text}
  alias SaladUI.Installer.Project.{Directive, OwnComponents, ViewFunctions, WebModule}

  # Each function that can replace a generated one, with its component.
  @same_name ~w(button flash header icon input label list table)a
  @replacements [{:flash_group, "flash"} | Enum.map(@same_name, &{&1, "#{&1}"})]

  @doc "The functions of CoreComponents that ours could replace, and that views still import."
  @spec candidates(Plan.t(), Project.t()) :: keyword(arity())
  def candidates(plan, project) do
    defined = ViewFunctions.definitions(core(plan, project), [:def])
    wanted = for {name, _} <- @replacements, {name, 1} in defined, do: {name, 1}
    Enum.sort(wanted -- adopted(plan, project))
  end

  @doc "The functions of CoreComponents that the web module leaves out."
  @spec adopted(Plan.t(), Project.t()) :: keyword(arity())
  def adopted(plan, project) do
    for %{opts: [_ | _] = opts} <- core_imports(Plan.read(plan, project.web_file)),
        function <- List.wrap(opts[:except]),
        do: function
  end

  @spec plan(Plan.t(), Project.t()) :: Plan.t()
  def plan(plan, project) do
    missing =
      for {name, 1} <- candidates(plan, project), do: {name, missing_inputs(plan, project, name)}

    names = for {name, []} <- missing, do: {name, 1}
    missing |> Enum.reduce(plan, &note_kept(&2, project, &1)) |> import_new_names(project, names)
  end

  @doc "Has `use SaladUI` import the latest names: all that the app lacks, and these of its own."
  @spec import_new_names(Plan.t(), Project.t(), keyword(arity())) :: Plan.t()
  def import_new_names(plan, project, names \\ []) do
    case switch(Plan.read(plan, project.web_file), project, names, adopted(plan, project)) do
      {:ok, text} ->
        plan
        |> Plan.edit(project.web_file, fn _ -> text end)
        |> edit_views(project, names)

      :error ->
        lines = Enum.map(fresh_calls(project, names), &Directive.source/1)
        Plan.manual(plan, project.web_file, "these replace its lines for the same modules", lines)
    end
  end

  @doc "Tells of `--new-names`, if that would change what the views import."
  @spec offer_names(Plan.t(), Project.t()) :: Plan.t()
  def offer_names(plan, project) do
    with %{opts: opts} <- Directive.main(Plan.read(plan, project.web_file)),
         latest = with_latest_names(opts, project, adopted(plan, project)),
         true <- WebModule.imported(latest, []) != WebModule.imported(opts, []) do
      Plan.note(plan, """
      `use SaladUI` lacks the newer components, or imports a name that the app has too.
      `mix salad.init --new-names` imports every component whose name is free.\
      """)
    else
      _ -> plan
    end
  end

  # The two lines only work as a pair, so neither is changed if one cannot be.
  defp switch(text, project, names, earlier) do
    with {:ok, text} <- leave_out(text, names),
         %Directive{} = call <- Directive.main(text) do
      Directive.put(text, %{call | opts: with_latest_names(call.opts, project, names ++ earlier)})
    else
      _ -> :error
    end
  end

  defp with_latest_names(opts, project, names) do
    all = Selection.entries(SaladUI.components())
    functions = &for({_, name, arity} <- Selection.matching(all, &1), do: {name, arity})
    kept = Enum.filter(List.wrap(opts[:except]), &(functions.(&1) -- names == functions.(&1)))
    clashes = (ViewFunctions.clashes(project) -- names) -- Enum.flat_map(kept, functions)

    Keyword.drop(opts, [:names, :except]) ++
      [names: Versions.latest(), except: kept ++ clashes]
  end

  defp leave_out(text, []), do: {:ok, text}

  defp leave_out(text, names) do
    case core_imports(text) do
      [%{opts: opts} = call] when opts != :computed ->
        Directive.put(text, %{call | opts: without(opts, names)})

      [] ->
        {:ok, text}

      _ ->
        :error
    end
  end

  defp without(opts, names) do
    if is_list(opts[:only]),
      do: Keyword.update!(opts, :only, &(&1 -- names)),
      else: Keyword.put(opts, :except, Enum.sort(Enum.uniq((opts[:except] || []) ++ names)))
  end

  # A view that imports CoreComponents again would have both functions of a name.
  defp edit_views(plan, project, names) do
    view = ~r/^\s*use #{Regex.escape(project.web_module)},\s*:(html|live_)/m

    for path <- Text.files(project.root, "lib/**/*.{ex,heex}") -- [project.web_file],
        text = Text.read!(path),
        reduce: plan do
      plan ->
        plan = if loses_dynamic?(text), do: note_dynamic(plan, path), else: plan
        imports? = names != [] and text =~ view and core_imports(text) != []
        if imports?, do: edit_view(plan, path, names), else: plan
    end
  end

  # A component's own module gets the helpers from its `use`.
  defp loses_dynamic?(text),
    do: text =~ ~r/<\.dynamic\s/ and not (text =~ ~r/use SaladUI,\s*:component/)

  defp edit_view(plan, path, names) do
    Plan.edit(plan, path, fn text ->
      case leave_out(text, names) do
        {:ok, text} -> text
        :error -> {:manual, "it imports CoreComponents too", ["except: #{inspect(names)}"]}
      end
    end)
  end

  defp fresh_calls(project, names) do
    core = Project.module_in(Project.core_components(project)) || "CoreComponents"

    [
      %Directive{verb: :import, module: core, opts: [except: names]},
      %Directive{verb: :use, module: "SaladUI", opts: with_latest_names([], project, names)}
    ]
  end

  defp missing_inputs(plan, project, name) do
    ours = copy(plan, project, name) || Library.source(project.library, @replacements[name])
    Signature.missing_inputs(core(plan, project), ours, name)
  end

  defp note_kept(plan, _project, {_name, []}), do: plan

  defp note_kept(plan, project, {name, inputs}) do
    {whose, advice} =
      if copy(plan, project, name),
        do:
          {"your copy of ours",
           " Run `mix salad.add #{@replacements[name]} --update`, then this."},
        else: {"ours", ""}

    takes = Enum.join(inputs, ", ")
    Plan.note(plan, "<.#{name}> stays the app's: #{whose} does not take #{takes}.#{advice}")
  end

  defp note_dynamic(plan, path) do
    Plan.note(
      plan,
      "<.dynamic> is no longer imported, since Ecto.Query has that name. " <>
        "In #{Path.relative_to_cwd(path)}, write <SaladUI.Helpers.dynamic>."
    )
  end

  defp copy(plan, project, name),
    do: Plan.read(plan, OwnComponents.module_path(project, @replacements[name]))

  defp core(plan, project), do: Plan.read(plan, Project.core_components(project)) || ""
  defp core_imports(text), do: Directive.all(text, :import, :CoreComponents)
end
