defmodule SaladUI.Installer.Add.UncalledCopies do
  @moduledoc false
  # Tells which functions of a copy the app's templates will not call, and how to reach them.

  alias SaladUI.Imports.Selection
  alias SaladUI.Installer.{Library, Plan, Project}
  alias SaladUI.Installer.Project.{Directive, WebModule}

  @spec explain(Plan.t(), Project.t(), [String.t()]) :: Plan.t()
  def explain(plan, project, names) do
    uses =
      for call <- Directive.all(Plan.read(plan, project.web_file), :use, :SaladUI), do: call.opts

    # Options that are computed could import anything.
    if uses == [] or :computed in uses, do: plan, else: explain(plan, project, names, uses)
  end

  defp explain(plan, project, names, uses) do
    all = Selection.entries(SaladUI.components())
    copied = Enum.flat_map(Enum.uniq(names), &Selection.matching(all, component(&1)))
    {local, library} = Enum.split_with(uses, & &1[:local])

    library
    |> Enum.reduce(plan, &bypassed(&2, project, imported(copied, &1), &1[:prefix]))
    |> left_out(project, copied -- Enum.flat_map(local ++ library, &imported(copied, &1)))
  end

  defp component(name), do: Module.concat(SaladUI, Library.pascal(name))

  defp imported(entries, opts) do
    functions = WebModule.imported(opts, if(opts[:local], do: SaladUI.components(), else: []))
    Enum.filter(entries, &(Tuple.delete_at(&1, 0) in functions))
  end

  defp bypassed(plan, _project, [], _prefix), do: plan

  defp bypassed(plan, project, entries, prefix) do
    prefix = if prefix, do: String.trim_trailing("#{prefix}", "_") <> "_", else: ""

    Plan.note(plan, """
    Templates call the library's #{tags(entries, prefix)}, and not your copy.
    Add `local: #{project.prefix}.Index` to each `use SaladUI` in #{web_file(project)}.\
    """)
  end

  defp left_out(plan, _project, []), do: plan

  defp left_out(plan, project, [{module, name, _} | _] = entries) do
    only = inspect(Enum.map(entries, &Tuple.delete_at(&1, 0)), limit: :infinity)
    copy = "#{project.prefix}.#{List.last(Module.split(module))}"

    Plan.note(plan, """
    #{tags(entries, "")} will not call your copy: `use SaladUI` in #{web_file(project)} leaves that out.
    Write <#{copy}.#{name}>, or add this to html_helpers and write <.ui_#{name}>:

        use SaladUI, local: #{project.prefix}.Index, only: #{only}, prefix: "ui"\
    """)
  end

  defp tags(entries, prefix), do: Enum.map_join(entries, ", ", &"<.#{prefix}#{elem(&1, 1)}>")
  defp web_file(project), do: Path.relative_to_cwd(project.web_file)
end
