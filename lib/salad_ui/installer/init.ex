defmodule SaladUI.Installer.Init do
  @moduledoc false
  # Plans `mix salad.init`.

  alias SaladUI.Installer.{Earlier, Plan, Project, Text}
  alias SaladUI.Installer.Init.{Adopt, Bundle, GettextBackend, Palette}
  alias SaladUI.Installer.Project.{AppScript, ViewFunctions, WebModule}

  @sources ~w(
    assets/{js,css}/**/*.{js,jsx,mjs,ts,tsx,css} assets/tailwind.config.* {lib,test}/**/*.{ex,exs,heex}
  )

  @spec plan(Plan.t(), Project.t(), keyword()) :: Plan.t()
  def plan(plan, project, opts) do
    # Some edits are made only on the first run, so none is made while a file cannot be read.
    Text.refuse_utf16!([project.config | Enum.flat_map(@sources, &Text.files(project.root, &1))])
    prefix = if opts[:prefix], do: [component_module_prefix: project.prefix], else: []

    plan
    |> Earlier.plan(project, opts[:color_scheme])
    |> Bundle.init(project)
    |> Palette.plan(project, opts)
    |> import_components(project, opts)
    |> WebModule.configure(project, translator(project) ++ prefix)
    |> GettextBackend.init(project)
  end

  defp import_components(plan, project, opts) do
    cond do
      opts[:adopt] -> plan |> WebModule.init(project) |> Adopt.plan(project)
      opts[:new_names] -> plan |> WebModule.init(project) |> Adopt.import_new_names(project)
      Earlier.set?(plan, project) -> plan
      true -> plan |> WebModule.init(project) |> Adopt.offer_names(project)
    end
  end

  @doc "Plans it only for an app that has not had it, so that what the user took out stays out."
  @spec ensure(Plan.t(), Project.t()) :: Plan.t()
  def ensure(plan, project) do
    script = Plan.read(plan, Project.script(project)) || ""
    if AppScript.has_hook?(script), do: plan, else: plan(plan, project, [])
  end

  @doc "Tells which names stay the app's, and how to reach ours."
  @spec explain_clashes(Plan.t(), Project.t(), keyword()) :: Plan.t()
  def explain_clashes(plan, project, opts) do
    # A layout's `flash_group` is no loss: it calls whichever `flash` the views have.
    names = ViewFunctions.clashes(project) -- [{:flash_group, 1} | Adopt.adopted(plan, project)]
    offer? = !opts[:adopt] and Adopt.candidates(plan, project) != []
    offer = if offer?, do: "\n\nOr run `mix salad.init --adopt`, and the views call ours."

    if names != [] and project.web_file in Plan.pending(plan) do
      Plan.note(plan, """
      The app keeps its own #{Enum.map_join(names, ", ", &tag/1)}.
      To have ours as ui_#{elem(hd(names), 0)} too, add this to html_helpers:

          use SaladUI, only: #{inspect(names, limit: :infinity)}, prefix: "ui"#{offer}\
      """)
    else
      plan
    end
  end

  defp tag({name, 1}), do: "<.#{name}>"
  defp tag({name, arity}), do: "#{name}/#{arity}"

  defp translator(project) do
    for path <- Text.files(Path.rootname(project.web_file), "components/core_components.ex"),
        File.read!(path) =~ "def translate_error(",
        do: {:error_translator_function, "{#{Project.module_in(path)}, :translate_error}"}
  end
end
