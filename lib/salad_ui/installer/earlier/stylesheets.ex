defmodule SaladUI.Installer.Earlier.Stylesheets do
  @moduledoc false
  # Upgrades the app's stylesheets and Tailwind's config.

  alias SaladUI.Installer.{Plan, Project, Text}
  alias SaladUI.Installer.Project.Styles

  @packaged ~S{^[ \t]*@import\s+["'][^"'\n]*priv/static/assets/salad_ui\.css["'][^\n]*\n?}
  @copied ~S{^[ \t]*@import\s+["'](\./)?salad_ui\.css["'][^\n]*\n?}
  @scanned ~S{^[ \t]*(@source\s+)?["'][^"'\n]*deps/salad_ui(/(lib|assets)[^"'\n]*)?["'][,;]?[ \t]*\n}
  @important ~S"\*\s*\{\s*(@apply\s+border-border|border-color:[^;!]*--border\)+)\K\s*!(important)?"

  @radius """

  /* The earlier SaladUI's corners did not follow --radius. Delete this to have ours follow it. */
  :root,
  .light,
  .dark,
  [data-theme] {
    --salad-radius: 0.5rem;
  }
  """

  @spec traces?(Project.t()) :: boolean()
  def traces?(project) do
    text = all_text(project)
    Enum.any?([@packaged, @copied, @scanned, @important], &(text =~ regex(&1)))
  end

  @spec ours?(Project.t()) :: boolean()
  def ours?(project),
    do: all_text(project) =~ ~r{^\s*@import[^\n]*(salad_ui/(index\.)?css|priv/static/css/)}m

  @doc "Also gives the files that nothing imports any more."
  @spec plan(Plan.t(), Project.t(), String.t() | nil) :: {Plan.t(), [Path.t()]}
  def plan(plan, project, scheme) do
    copy = Project.path(project, "assets/css/salad_ui.css")
    unused = if File.exists?(copy) and obsolete?(Text.read!(copy)), do: [copy], else: []
    harmful = [@packaged, @scanned, @important] ++ if(unused == [], do: [], else: [@copied])

    entries =
      for path <- sheets(project),
          path == Project.stylesheet(project) or
            Text.read!(path) =~ regex("#{@packaged}|#{@copied}"),
          do: path

    plan = Plan.edit_each(plan, files(project), fn text, _ -> remove(text, harmful) end)
    {Enum.reduce(entries, plan, &import_ours(&2, project, &1, scheme)), unused}
  end

  defp remove(text, patterns), do: Enum.reduce(patterns, text, &String.replace(&2, regex(&1), ""))

  defp import_ours(plan, project, path, scheme) do
    text = all_text(project)
    radius = if text =~ "--radius:" and not (text =~ "var(--radius)"), do: @radius, else: ""

    plan
    |> Styles.init(project, scheme || bridge(text), path: path)
    |> Plan.edit(path, fn css ->
      ours = ~r{^(@import [^\n]*static/)css/all(\.css[^\n]*\n)}m
      Regex.replace(ours, css, "\\0\\1bridges/earlier\\2") <> radius
    end)
  end

  defp bridge(css) do
    case Regex.run(~r/(?<![\w-])--primary:\s*(\S)/, css) do
      [_, first] -> if first =~ ~r/\d/, do: "shadcn-hsl", else: "shadcn"
      nil -> nil
    end
  end

  # The beta's copy styles only markup that is gone. Any other rule may be one that the app needs.
  defp obsolete?(css) do
    css
    |> String.replace(~r{/\*.*?\*/}s, "")
    |> String.replace(
      ~r/\.(salad-scroll-area|animate-indeterminate-progress)[\w:-]*\s*\{[^}]*\}/,
      ""
    )
    |> String.trim() == ""
  end

  defp sheets(project), do: Text.files(project.root, "assets/css/**/*.css")

  defp files(project),
    do: sheets(project) ++ Text.files(project.root, "assets/tailwind.config.{js,cjs,mjs,ts}")

  defp all_text(project), do: Enum.map_join(files(project), "\n", &Text.read!/1)

  defp regex(source), do: Regex.compile!(source, "m")
end
