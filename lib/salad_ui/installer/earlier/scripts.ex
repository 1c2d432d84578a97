defmodule SaladUI.Installer.Earlier.Scripts do
  @moduledoc false
  # Points the app's imports of the earlier scripts, copied or not, at ours.

  alias SaladUI.Installer.{Graph, Plan, Project, Text}
  alias SaladUI.Installer.Project.AppScript

  @components ~w(
    accordion chart collapsible command dialog dropdown_menu hover-card menu popover radio_group
    select slider switch tabs toast toast-flash tooltip
  )

  @core ~w(
    click-outside collection component factory focus-trap hook portal positioned-element positioner
    scroll-manager state-machine utils
  )

  @entries ["index"] ++
             Enum.map(@components, &"components/#{&1}") ++ Enum.map(@core, &"core/#{&1}")

  # The earlier entries that ours stand in for one to one.
  @same %{
    "index" => "index",
    "core/hook" => "index",
    "core/component" => "core/component",
    "components/chart" => "components/chart"
  }

  @doc "Each copied script, with its entry in the earlier library."
  @spec copies(Project.t()) :: [{Path.t(), String.t()}]
  def copies(project) do
    for hook <- Text.files(project.root, "assets/{js,vendor}/**/core/hook.js"),
        Text.read!(hook) =~ "SaladUIHook",
        entry <- @entries,
        path = Path.expand("../../#{entry}.js", hook),
        File.exists?(path),
        do: {path, entry}
  end

  @doc "Whether a script has the hook, which came with 1.0."
  @spec hook?(Project.t()) :: boolean()
  def hook?(project), do: Enum.any?(sources(project), &(Text.read!(&1) =~ "SaladUI"))

  @doc "Also gives the copies that nothing imports any more."
  @spec plan(Plan.t(), Project.t()) :: {Plan.t(), [Path.t()]}
  def plan(plan, project) do
    copies = Map.new(copies(project))
    own = sources(project) -- Map.keys(copies)
    plan = Enum.reduce(own, plan, &upgrade(&2, project, &1, copies))
    {plan, Map.keys(copies) -- imported(plan, own, copies)}
  end

  defp sources(project), do: Text.files(project.root, "assets/js/**/*.{js,ts,jsx,tsx,mjs}")

  defp upgrade(plan, project, path, copies) do
    source = Plan.read(plan, path)
    ours = &Project.specifier(project, &1, path)

    found =
      for import <- imports(source), entry = entry(import.specifier, path, copies) do
        Map.put(import, :entry, entry)
      end

    # More components have a script now, so one import takes the place of those that register one.
    {registering, others} = Enum.split_with(found, &registers?/1)
    {same, lost} = Enum.split_with(others, &is_map_key(@same, &1.entry))

    edits =
      Enum.map(registering, &{&1.line, ""}) ++ Enum.map(same, &{&1.span, ours.(@same[&1.entry])})

    # Only app.js is set up for splitting.
    whole = ours.(if path == Project.script(project), do: "lazy", else: "all")
    needed? = (registering != [] or AppScript.has_hook?(source)) and not (source =~ ours.("all"))
    all = if needed?, do: [whole], else: []
    change = &(&1 |> splice_all(edits) |> AppScript.add_imports(all))
    plan = if found == [], do: plan, else: Plan.edit(plan, path, change)
    lost |> Enum.reject(&self_contained?/1) |> Enum.reduce(plan, &report(&2, path, &1))
  end

  defp registers?(import),
    do: import.bare? and import.entry =~ "components/" and not is_map_key(@same, import.entry)

  # A copied helper, such as the focus trap, goes on working.
  defp self_contained?(%{specifier: "." <> _, entry: "core/" <> name}), do: name != "factory"
  defp self_contained?(_import), do: false

  defp report(plan, path, import) do
    Plan.note(plan, """
    #{Path.relative_to_cwd(path)} needs your hand: this library has nothing in the place of what it
    imports from "#{import.specifier}". See the library's docs/custom-components.md.\
    """)
  end

  defp splice_all(source, edits) do
    for {{at, length}, new} <- Enum.sort(edits, :desc), reduce: source do
      source -> Text.splice(source, at, length, new)
    end
  end

  defp entry("salad_ui", _from, _copies), do: "index"
  defp entry("salad_ui/" <> entry, _from, _copies), do: if(entry in @entries, do: entry)
  defp entry(specifier, from, copies), do: copies[copy_at(specifier, from, copies)]

  defp copy_at("." <> _ = specifier, from, copies) do
    path = Path.expand(specifier, Path.dirname(from))
    Enum.find([path, path <> ".js", path <> "/index.js"], &is_map_key(copies, &1))
  end

  defp copy_at(_package, _from, _copies), do: nil

  defp imported(plan, paths, copies) do
    Graph.reachable(paths, fn path ->
      for i <- imports(Plan.read(plan, path)), copy = copy_at(i.specifier, path, copies), do: copy
    end)
  end

  defp imports(source) do
    pattern =
      ~r/(?:^[ \t]*(import)|\bfrom|\bimport\s*\()\s*["']([^"'\n]+)["'][ \t]*;?(?:[ \t]*\n)?/m

    for [line, {_, bare}, {at, length} = span] <-
          Regex.scan(pattern, AppScript.code(source), return: :index) do
      %{line: line, span: span, specifier: binary_part(source, at, length), bare?: bare > 0}
    end
  end
end
