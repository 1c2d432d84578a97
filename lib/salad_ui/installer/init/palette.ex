defmodule SaladUI.Installer.Init.Palette do
  @moduledoc false
  # Joins the two palettes: ours follows the app's, or after `--adopt` the app's follows ours.

  alias SaladUI.Installer.{Plan, Project, Text}
  alias SaladUI.Installer.Project.Styles

  @daisyui ~r{bridges/daisyui(\.css)?["']}

  # Phoenix 1.8.0 leaves the system's dark mode to a media query of daisyUI's.
  @mark_dark """
  <script>
    (() => {
      const root = document.documentElement;
      const system = matchMedia("(prefers-color-scheme: dark)");
      const mark = () => root.classList.toggle("dark", system.matches && !root.dataset.theme);
      system.addEventListener("change", mark);
      new MutationObserver(mark).observe(root, {attributeFilter: ["data-theme"]});
      mark();
    })();
  </script>\
  """

  @spec plan(Plan.t(), Project.t(), keyword()) :: Plan.t()
  def plan(plan, project, opts) do
    css = Styles.read(plan, project)
    palette = detect(css, Plan.read(plan, Project.root_layout(project)) || "")
    scheme = opts[:color_scheme]
    adopted? = css =~ "bridges/adopt"

    cond do
      opts[:adopt] ->
        # Until now, ours may have followed daisyUI.
        scheme = scheme || if(not adopted? and css =~ @daisyui, do: "gray")
        plan = plan |> Styles.init(project, scheme) |> Styles.adopt(project)
        bridge_to(plan, project, palette)

      adopted? and scheme != nil ->
        plan |> Styles.init(project, scheme) |> bridge_to(project, palette)

      true ->
        Styles.init(plan, project, scheme, usual: palette)
    end
  end

  # What Phoenix 1.8 and 1.7 generate. The first has default.css where it has no Tailwind.
  defp detect(css, layout) do
    cond do
      css =~ ~r/@plugin\s+["'][^"']*daisyui/ or layout =~ "/assets/default.css" -> "daisyui"
      layout =~ ~r/<body[^>]*\bbg-white\b/ -> "zinc"
      true -> nil
    end
  end

  defp bridge_to(plan, _project, nil), do: plan
  defp bridge_to(plan, project, "zinc"), do: Styles.add_bridge(plan, project, "adopt-zinc")

  # With both bridges, each palette would be defined by the other.
  defp bridge_to(plan, project, "daisyui") do
    if Styles.read(plan, project) =~ @daisyui,
      do: Styles.remove_bridge(plan, project, "adopt-daisyui"),
      else: plan |> Styles.add_bridge(project, "adopt-daisyui") |> mark_dark(project)
  end

  defp mark_dark(plan, project) do
    path = Project.root_layout(project)
    layout = Plan.read(plan, path) || ""

    if Styles.read(plan, project) =~ ~r/prefersdark:\s*true/ and
         not (layout =~ "prefers-color-scheme"),
       do: Plan.edit(plan, path, &add_to_head(&1, String.split(@mark_dark, "\n"))),
       else: plan
  end

  defp add_to_head(layout, lines) do
    case Regex.run(~r{^([ \t]*)</head>}m, layout, return: :index) do
      [{at, _}, {_, indent}] ->
        Text.insert_lines(layout, at, Enum.map(lines, &(String.duplicate(" ", indent + 2) <> &1)))

      nil ->
        {:manual, "the head must tell our styles when the system is dark", lines}
    end
  end
end
