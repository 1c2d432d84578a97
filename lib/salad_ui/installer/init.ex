defmodule SaladUI.Installer.Init do
  @moduledoc false
  # Plans `mix salad.init`.

  alias SaladUI.Installer.{Bundle, Earlier, Names, Plan, Project, Script, Styles, Text}
  alias SaladUI.Installer.{Translation, Web}

  @spec plan(Plan.t(), Project.t(), keyword()) :: Plan.t()
  def plan(plan, project, opts) do
    prefix = if opts[:prefix], do: [component_module_prefix: project.prefix], else: []

    plan
    |> Earlier.plan(project, opts[:color_scheme])
    |> Bundle.init(project)
    |> Styles.init(project, opts[:color_scheme])
    |> then(&if(Earlier.set?(&1, project), do: &1, else: Web.init(&1, project)))
    |> Web.configure(project, translator(project) ++ prefix)
    |> Translation.init(project)
  end

  @doc "Plans it only for an app that has not had it, so that what the user took out stays out."
  @spec ensure(Plan.t(), Project.t()) :: Plan.t()
  def ensure(plan, project) do
    script = Plan.read(plan, Project.script(project)) || ""
    if Script.has_hook?(script), do: plan, else: plan(plan, project, [])
  end

  @doc "Tells how to reach the components whose names the app already has."
  @spec explain_clashes(Plan.t(), Project.t()) :: Plan.t()
  def explain_clashes(plan, project) do
    names = project |> Names.clashes() |> Keyword.take([:button, :input, :icon, :label, :table])

    if names != [] and project.web_file in Plan.pending(plan) do
      Plan.note(plan, """
      The app keeps its own #{Enum.map_join(names, ", ", &"<.#{elem(&1, 0)}>")}.
      To have ours as <.ui_#{elem(hd(names), 0)}> too, add this to html_helpers:

          use SaladUI, only: #{inspect(names)}, prefix: "ui"\
      """)
    else
      plan
    end
  end

  defp translator(project) do
    for path <- Text.files(Path.rootname(project.web_file), "components/core_components.ex"),
        File.read!(path) =~ "def translate_error(",
        do: {:error_translator_function, "{#{Project.module_in(path)}, :translate_error}"}
  end
end
