defmodule SaladUI.Installer.Generator do
  @moduledoc false
  # Plans `mix salad.gen.component`, from the templates in priv/templates.

  alias SaladUI.Installer.Generator.Spec
  alias SaladUI.Installer.{Library, Plan, Project, Text}
  alias SaladUI.Installer.Project.{Npm, OwnComponents, ViewFunctions, WebModule}

  @reserved ~w(index shared do end fn nil true false when and or not in catch rescue after else
               def defp import alias require quote unquote case cond for with try receive super)

  @spec plan(Plan.t(), Project.t(), Spec.t(), keyword()) :: Plan.t()
  def plan(plan, project, %Spec{name: name} = spec, opts) do
    check_name!(project, spec)
    script = OwnComponents.script_path(project, "components/#{name}.ts")

    test =
      "test/#{Path.basename(project.web_file, ".ex")}/components/ui/#{Library.snake(name)}_test.exs"

    assigns =
      Map.merge(Map.from_struct(spec), %{
        spec: spec,
        module: "#{project.prefix}.#{Library.pascal(name)}",
        class: Library.pascal(name),
        function: Library.snake(name),
        functions: Enum.zip(spec.parts, tl(functions(spec))),
        initial: List.first(spec.states),
        core: Project.specifier(project, "index", script)
      })

    [
      {OwnComponents.module_path(project, name), "component.ex"},
      {script, if(spec.machine, do: "machine.ts", else: "subclass.ts")},
      {OwnComponents.style_path(project, name), "component.css"},
      {Project.path(project, test), "component_test.exs"}
    ]
    |> Enum.reduce(plan, fn {path, template}, plan ->
      Plan.create(plan, path, render(project, template, assigns))
    end)
    |> refuse_edited!(opts)
    |> OwnComponents.wire(project, [{name, :local}], [name])
    |> Npm.need(project, packages(project, spec))
  end

  defp functions(%{name: name, parts: parts}) do
    Enum.map([name | Enum.map(parts, &"#{name}-#{&1}")], &Library.snake/1)
  end

  # A name that only a later release has stays free, and the app's component then hides ours.
  defp check_name!(project, %{name: name} = spec) do
    ours = WebModule.imported([], [])
    released? = Enum.any?(ours, &(to_string(elem(&1, 0)) =~ ~r/^#{Library.snake(name)}(_|$)/))

    if released? and name in Library.components(project.library) do
      Mix.raise(
        "SaladUI already has #{name}. Copy it with `mix salad.add #{name}`, " <>
          "or pick another name, such as My#{Library.pascal(name)}."
      )
    end

    imported =
      for module <- [Kernel, Phoenix.Component, Phoenix.HTML],
          kind <- [:functions, :macros],
          function <- module.__info__(kind),
          do: function

    taken =
      for {name, 1} <- ours ++ imported ++ ViewFunctions.taken(project), do: Atom.to_string(name)

    for function <- functions(spec), function in (@reserved ++ taken ++ ["component"]) do
      Mix.raise("The name #{function} is already in use in the app's views. Pick another.")
    end
  end

  # The four files only work as a set, so none is written if one must be kept.
  defp refuse_edited!(plan, opts) do
    for {path, :kept} <- Plan.statuses(plan), !opts[:dry_run] do
      Mix.raise(
        "#{Path.relative_to_cwd(path)} exists and differs, so nothing was written. " <>
          "Pass --overwrite to replace it."
      )
    end

    plan
  end

  # All Zag packages must be of one release.
  defp packages(_project, %{machine: nil}), do: []

  defp packages(project, %{machine: machine}) do
    ["@zag-js/#{machine}@#{Library.versions(project.library)["@zag-js/core"]}"]
  end

  defp render(project, template, assigns) do
    path = Path.join(project.library, "priv/templates/#{template}.eex")
    text = EEx.eval_file(path, assigns: assigns)

    heex = [file: template, sigils: [H: &Phoenix.LiveView.HTMLFormatter.format/2]]
    if Path.extname(template) in ~w(.ex .exs), do: Text.format(text, heex), else: text
  end
end
