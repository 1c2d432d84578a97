defmodule SaladUI.Installer.Init.Bundle do
  @moduledoc false
  # Puts the hook into the app's script, and has esbuild split that script, so that a page loads
  # only the components that it has.

  alias SaladUI.Installer.{Plan, Project, Text}
  alias SaladUI.Installer.Project.AppScript

  @flags ["--splitting", "--format=esm", "--chunk-names=chunks/[name]-[hash]"]
  @headers "headers: {SaladUI.Static, :headers, []},"

  @spec init(Plan.t(), Project.t()) :: Plan.t()
  def init(plan, project) do
    plan = Plan.edit(plan, Project.script(project), &add_hook(&1, project))
    if lazy?(plan, project), do: split(plan, project), else: plan
  end

  @doc "Whether the app's script loads components on demand."
  @spec lazy?(Plan.t(), Project.t()) :: boolean()
  def lazy?(plan, project) do
    script = Project.script(project)
    code = AppScript.code(Plan.read(plan, script) || "")
    String.contains?(code, ["salad_ui/lazy", Project.specifier(project, "lazy", script)])
  end

  defp add_hook(source, project) do
    imports = missing_imports(AppScript.code(source), project)

    with false <- AppScript.has_hook?(source),
         {:ok, source} <- AppScript.add_hook(source) do
      AppScript.add_imports(source, imports)
    else
      true ->
        source

      {:error, reason} ->
        usage = ["", "// In the options of your LiveSocket:", "hooks: {SaladUI: SaladUIHook}"]
        {:manual, reason, Enum.map(imports, &AppScript.import_line/1) ++ usage}
    end
  end

  # An app that imports components itself has made its choice.
  defp missing_imports(code, project) do
    specifier = &Project.specifier(project, &1, Project.script(project))
    chosen = ["salad_ui/", specifier.("all"), Path.dirname(specifier.("components/x"))]

    case {code =~ ~r/\bSaladUIHook\b[^"']*\bfrom\b/, String.contains?(code, chosen)} do
      {true, true} -> []
      {true, false} -> [specifier.("lazy")]
      {false, true} -> [{"SaladUIHook", specifier.("index")}]
      {false, false} -> [{"SaladUIHook", specifier.("lazy")}]
    end
  end

  # The split script is a module, so the arguments and the tags change together or not at all.
  defp split(plan, project) do
    config = Plan.read(plan, project.config) || ""
    layouts = layouts(plan, project)

    case Regex.scan(esbuild_args(), config, capture: :all_but_first) do
      [[args]] when layouts != [] ->
        cond do
          args =~ "--splitting" -> plan
          args =~ ~r/--(format|outfile|global-name)\b|\.[jt]sx?\s.*\.[jt]sx?\s/s -> explain(plan)
          true -> plan |> add_flags(project) |> as_modules(layouts) |> add_headers(project)
        end

      _ ->
        explain(plan)
    end
  end

  defp esbuild_args, do: ~r{^[^#\n]*?~w\((\s*js/app\.\w+\s[^)]*?--bundle[^)]*?)\s*\)}m

  defp add_flags(plan, project) do
    Plan.edit(plan, project.config, fn config ->
      [{at, length}] = Regex.run(esbuild_args(), config, return: :index, capture: :all_but_first)
      Text.splice(config, at + length, " " <> Enum.join(@flags, " "))
    end)
  end

  defp script_tag, do: ~r{<script\b[^<>]*/app\.js"[^<>]*>}

  defp layouts(plan, project) do
    for path <- Text.files(Path.rootname(project.web_file), "**/*.{heex,ex}"),
        Plan.read(plan, path) =~ script_tag(),
        do: path
  end

  defp as_modules(plan, layouts) do
    Enum.reduce(layouts, plan, fn path, plan ->
      Plan.edit(plan, path, &Regex.replace(script_tag(), &1, fn tag -> as_module(tag) end))
    end)
  end

  defp as_module(tag) do
    if tag =~ ~r/\stype=/,
      do: Regex.replace(~r/(?<=\stype=)("[^"]*"|'[^']*')/, tag, ~s("module")),
      else: String.replace_prefix(tag, "<script", ~s(<script type="module"))
  end

  defp add_headers(plan, project) do
    endpoint = Path.join(Path.rootname(project.web_file), "endpoint.ex")
    source = Plan.read(plan, endpoint) || ""

    with [head, inner] <- Regex.run(~r{^ +plug[ (]Plug\.Static,\n( +)at: "/",\n}m, source),
         false <- source =~ ~r/^\s+headers:/m do
      add = &String.replace(&1, head, "#{head}#{inner}#{@headers}\n", global: false)
      Plan.edit(plan, endpoint, add)
    else
      _ ->
        advice = "So that browsers keep app.js's chunks, give Plug.Static this:"
        Plan.note(plan, "#{advice}\n\n    #{@headers}")
    end
  end

  defp explain(plan) do
    Plan.note(plan, """
    Until your bundler splits app.js, that holds every component. For esbuild, add

        #{Enum.join(@flags, " ")}

    to its arguments, and give the tag of each script that it builds type="module".\
    """)
  end
end
