defmodule SaladUI.Installer.Project.OwnComponents do
  @moduledoc false
  # Makes an app use components of its own, whether they were copied or generated.

  alias SaladUI.Installer.{Init, Library, Plan, Project, Text}
  alias SaladUI.Installer.Init.Bundle
  alias SaladUI.Installer.Project.{AppScript, Styles, WebModule}

  @header "// The scripts of this app's components. A later one replaces an earlier one of its name.\n"

  @spec script_path(Project.t(), Path.t()) :: Path.t()
  def script_path(project, file), do: Project.path(project, "assets/js/salad_ui/#{file}")

  @spec style_path(Project.t(), String.t()) :: Path.t()
  def style_path(project, name), do: Project.path(project, "assets/css/salad_ui/#{name}.css")

  @spec module_path(Project.t(), String.t()) :: Path.t()
  def module_path(project, name),
    do: Path.join(project.components_dir, "#{Library.snake(name)}.ex")

  @doc "`scripts` says for each name whether it is the `:library`'s or `:local`."
  @spec wire(Plan.t(), Project.t(), [{String.t(), :library | :local}], [String.t()]) :: Plan.t()
  def wire(plan, project, scripts, styles) do
    plan
    |> Init.ensure(project)
    |> WebModule.use_local(project)
    |> Styles.use_local(project, styles)
    |> import_scripts(project, scripts)
  end

  # `salad_ui/lazy` finds the library's scripts by itself.
  defp import_scripts(plan, project, scripts) do
    if Bundle.lazy?(plan, project),
      do: write_index(plan, project, for({name, :local} <- scripts, do: {name, :lazy})),
      else: write_index(plan, project, scripts)
  end

  defp write_index(plan, _project, []), do: plan

  defp write_index(plan, project, scripts) do
    index = script_path(project, "index.js")

    plan
    |> Plan.edit(index, @header, fn text ->
      Enum.reduce(scripts, text, &list(&2, &1, project, index))
    end)
    |> Plan.edit(Project.script(project), fn text ->
      cond do
        AppScript.code(text) =~ ~r{\./salad_ui(/index(\.js)?)?["']} -> text
        AppScript.has_hook?(text) -> AppScript.add_imports(text, ["./salad_ui/index.js"])
        true -> {:manual, "this goes after our other imports", [~s(import "./salad_ui/index.js")]}
      end
    end)
  end

  # The library's scripts come first: one of them may import another that the app has ejected.
  defp list(text, {name, :library}, project, index) do
    line = AppScript.import_line(Project.specifier(project, "components/#{name}", index))
    {at, _} = text |> Text.find(~r{^import ["']\./|\z}m) |> hd()
    if text =~ ~r{components/#{name}[."']}, do: text, else: Text.insert_lines(text, at, [line])
  end

  defp list(text, {name, kind}, project, index) do
    if text =~ ~r{["']\./components/#{name}[."']} do
      text
    else
      text = String.replace(text, ~r{^import .*/components/#{name}[."'].*\n?}m, "")
      lines = own_lines(text, name, kind, project, index)
      Text.insert_lines(text, byte_size(text), lines)
    end
  end

  defp own_lines(_text, name, :local, _project, _index),
    do: [AppScript.import_line("./components/#{name}")]

  defp own_lines(text, name, :lazy, project, index) do
    lazy = Project.specifier(project, "lazy", index)
    has_register? = AppScript.code(text) =~ ~r/\bregister\b[^"']*\bfrom\b/
    imports = if has_register?, do: [], else: [AppScript.import_line({"register", lazy}), ""]
    load = ~s[() => import("./components/#{name}")]

    # A companion registers itself, and must not be taken for the script's default export.
    companions =
      for other <- Library.companions(project.library, name),
          do: ~s[register("#{other}", #{load}.then(() => {}))]

    imports ++ [~s[register("#{name}", #{load})] | companions]
  end
end
