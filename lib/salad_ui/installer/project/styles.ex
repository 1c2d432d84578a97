defmodule SaladUI.Installer.Project.Styles do
  @moduledoc false
  # Gets our stylesheets into the app's, where the caller's classes win: in Tailwind 4's
  # `components` layer, after Tailwind 3's reset, or ahead of plain CSS.

  alias SaladUI.Installer.{Library, Plan, Project, Text}
  alias SaladUI.Installer.Project.AppScript
  alias SaladUI.Text.Suggestion

  @bridges ~w(daisyui shadcn shadcn-hsl)

  # Not a bare "salad_ui", which an app of the earlier SaladUI has in its `@source` or an import.
  @ours ~w(salad_ui/css salad_ui/themes salad_ui/index.css salad_ui/priv/static)

  @doc """
  A `scheme` replaces the one that the app has. Takes `:usual`, the scheme of an app that has none,
  and `:path`, the stylesheet if it is not the app's main one.
  """
  @spec init(Plan.t(), Project.t(), String.t() | nil, keyword()) :: Plan.t()
  def init(plan, project, scheme, opts \\ []) do
    path = opts[:path] || Project.stylesheet(project)
    code = code(Plan.read(plan, path) || "")
    url = &Project.static(project, &1, path)
    theme = url.(theme!(project, scheme || opts[:usual] || "gray"))

    cond do
      not String.contains?(code, [url.("css") | @ours]) ->
        plan
        |> Plan.edit(path, &add_imports(&1, tailwind(code), url, theme))
        |> wire_build(project, tailwind(code), Path.basename(path))

      scheme ->
        Plan.edit(plan, path, &replace_theme(&1, theme))

      true ->
        Plan.edit(plan, path, & &1)
    end
  end

  @doc "The app's stylesheet, with its comments blanked."
  @spec read(Plan.t(), Project.t()) :: binary()
  def read(plan, project), do: code(Plan.read(plan, Project.stylesheet(project)) || "")

  @doc "Imports the page's styles, and what an app's list from an earlier release lacks for them."
  @spec adopt(Plan.t(), Project.t()) :: Plan.t()
  def adopt(plan, project) do
    layer = if tailwind(read(plan, project)) == 4, do: " layer(components)", else: ""
    plan = add_bridge(plan, project, "adopt", layer)

    case unlisted(plan, project, ~w(flash header list)) do
      [] -> plan
      lines -> Plan.edit(plan, index_path(project), &Text.insert_lines(&1, byte_size(&1), lines))
    end
  end

  @doc "Imports a file of `bridges`, after the colour scheme and the other bridges."
  @spec add_bridge(Plan.t(), Project.t(), String.t(), String.t()) :: Plan.t()
  def add_bridge(plan, project, name, suffix \\ "") do
    path = Project.stylesheet(project)
    line = import_line(Project.static(project, "bridges/#{name}.css", path), suffix)
    ours = ~r{@import[^;\n]*(static|salad_ui)/(css|index|themes|bridges)\b.*\n?}

    Plan.edit(plan, path, fn css ->
      if code(css) =~ bridge(name), do: css, else: insert_after(css, ours, [line])
    end)
  end

  @spec remove_bridge(Plan.t(), Project.t(), String.t()) :: Plan.t()
  def remove_bridge(plan, project, name),
    do: Plan.edit(plan, Project.stylesheet(project), &String.replace(&1, bridge(name), ""))

  defp bridge(name), do: ~r{@import[^;\n]*/bridges/#{name}(\.css)?["'][^;\n]*;\n?}

  defp index_path(project), do: Project.path(project, "assets/css/salad_ui/index.css")

  @doc "Imports the app's own stylesheets, each where the library's of that name was."
  @spec use_local(Plan.t(), Project.t(), [String.t()]) :: Plan.t()
  def use_local(plan, _project, []), do: plan

  def use_local(plan, project, names) do
    app = Project.stylesheet(project)
    index = index_path(project)
    library = &Project.static(project, "css/#{&1}.css", index)
    sheets = ["shared" | Library.stylesheets(project.library)]
    initial = Enum.map_join(sheets, &(import_line(library.(&1)) <> "\n"))

    plan
    |> Plan.edit(index, initial, fn text -> Enum.reduce(names, text, &swap(&2, &1)) end)
    |> Plan.edit(app, fn text ->
      all = Text.find(code(text), ~r{(?<=["'])[^"'\n]*(static/css/all\.css|salad_ui/css)(?=["'])})

      case {String.contains?(code(text), "salad_ui/index.css"), all} do
        {true, _} -> text
        {_, [{at, length}]} -> Text.splice(text, at, length, "./salad_ui/index.css")
        _ -> {:manual, "it does not import our styles", [import_line("./salad_ui/index.css")]}
      end
    end)
  end

  @doc "Names the stylesheets that the app's list lacks, as those of components that are new to it."
  @spec note_unlisted(Plan.t(), Project.t()) :: Plan.t()
  def note_unlisted(plan, project) do
    reason = "it lacks these, should you use their components"

    case unlisted(plan, project, Library.stylesheets(project.library)) do
      [] -> plan
      lines -> Plan.manual(plan, index_path(project), reason, lines)
    end
  end

  # The imports of those of these stylesheets that the app's list lacks, if it has a list.
  defp unlisted(plan, project, names) do
    index = index_path(project)

    for listed when listed != nil <- [Plan.read(plan, index)],
        name <- names,
        not String.contains?(listed, "/#{name}.css"),
        do: import_line(Project.static(project, "css/#{name}.css", index))
  end

  defp swap(index, name) do
    library = ~r{(?<=["'])[^"'\n]*/css/#{name}\.css(?=["'])}

    cond do
      String.contains?(index, "./#{name}.css") -> index
      index =~ library -> String.replace(index, library, "./#{name}.css")
      true -> Text.insert_lines(index, byte_size(index), [import_line("./#{name}.css")])
    end
  end

  defp theme!(project, scheme) do
    known = Library.themes(project.library) ++ @bridges

    if scheme not in known do
      hint = Suggestion.hint(scheme, known)

      Mix.raise(
        "There is no colour scheme #{scheme}.#{hint} There are: #{Enum.join(known, ", ")}."
      )
    end

    if scheme in @bridges, do: "bridges/#{scheme}.css", else: "themes/#{scheme}.css"
  end

  defp tailwind(code) do
    cond do
      code =~ ~r{@import\s+["']tailwindcss/base|@tailwind\s+(base|components)} -> 3
      code =~ ~r{@import\s+["']tailwindcss} -> 4
      true -> nil
    end
  end

  defp add_imports(css, 4, url, theme) do
    lines = [
      import_line(url.("css/all.css"), " layer(components)"),
      import_line(theme),
      import_line(url.("bridges/tailwind.css"))
    ]

    insert_after(css, ~r{@import\s+["']tailwindcss[^;]*;[^\n]*\n?}, lines)
  end

  # An import must come before any rule, so the directive becomes the import that means the same.
  defp add_imports(css, 3, url, theme) do
    css =
      case Text.find(code(css), ~r/\A(\s*@(import|charset)[^\n]*;)*\s*\K@tailwind\s+base/) do
        [{at, length}] -> Text.splice(css, at, length, ~s(@import "tailwindcss/base"))
        [] -> css
      end

    lines = [import_line(url.("css/all.css")), import_line(theme)]
    insert_after(css, ~r{@import\s+["']tailwindcss/base[^;]*;[ \t\r]*(\n|\z)}, lines)
  end

  defp add_imports(css, nil, url, theme) do
    lines = [import_line(url.("css/all.css")), import_line(theme)]
    insert_after(css, ~r/\A(@charset[^\n]*\n)?/, lines)
  end

  defp insert_after(css, anchor, lines) do
    case List.last(Text.find(code(css), anchor)) do
      {at, length} -> Text.insert_lines(css, at + length, lines)
      nil -> {:manual, "ours go between Tailwind's base and its utilities", lines}
    end
  end

  defp replace_theme(css, theme) do
    current =
      ~r{(?<=["'])[^"'\n]*(static|salad_ui)/(themes/|bridges/(?!tailwind|earlier|adopt))[^"'\n]*}

    case Text.find(code(css), current) do
      [{at, length}] -> Text.splice(css, at, length, theme)
      _ -> {:manual, "it has no one colour scheme to replace", [import_line(theme)]}
    end
  end

  defp wire_build(plan, project, 3, _file) do
    path = Project.path(project, "assets/tailwind.config.js")
    preset = Project.static(project, "bridges/tailwind-preset.cjs", path)
    Plan.edit(plan, path, &add_preset(&1, ~s{presets: [require("#{preset}")],}))
  end

  # With no app.css, nothing builds CSS yet. esbuild can, from an entry point of its own.
  defp wire_build(plan, project, nil, "salad_ui.css") do
    entry = "salad_ui=css/salad_ui.css"
    args = ~r{^[^#\n]*?~w.\s*js/app\.\w+\K(?=\s[^)]*--outdir=\.\./priv/static(\S*?)/?[\s)])}m

    case Regex.scan(args, Plan.read(plan, project.config) || "") do
      [[_, outdir]] ->
        plan
        |> Plan.edit(project.config, &Regex.replace(args, &1, " #{entry}"))
        |> link(project, "#{outdir}/salad_ui.css")

      _ ->
        plan
        |> Plan.manual(project.config, "esbuild's args need an entry for the styles", [entry])
        |> Plan.note("Then link the salad_ui.css that esbuild writes in your root layout.")
    end
  end

  defp wire_build(plan, _project, _tailwind, _file), do: plan

  defp add_preset(config, line) do
    code = AppScript.code(config)
    exports = Text.find(code, ~r/module\.exports\s*=\s*\{[ \t\r]*\n/)

    case {code =~ "tailwind-preset", code =~ ~r/\bpresets\b/, exports} do
      {true, _, _} -> config
      {_, false, [{at, length}]} -> insert_indented(config, at + length, line)
      _ -> {:manual, "this preset gives you `bg-muted` and the like", [line]}
    end
  end

  defp insert_indented(text, at, line) do
    [indent] = Regex.run(~r/^[ \t]*/, binary_slice(text, at..-1//1))
    Text.insert_lines(text, at, [indent <> line])
  end

  defp link(plan, project, href) do
    tag = ~s(<link phx-track-static rel="stylesheet" href={~p"#{href}"} />)

    Plan.edit(plan, Project.root_layout(project), fn text ->
      case Text.find(text, ~r/^[ \t]*<link[^>]*stylesheet/m) do
        [{at, _length} | _] -> insert_indented(text, at, tag)
        [] -> {:manual, "the head must link our styles", [tag]}
      end
    end)
  end

  defp import_line(url, suffix \\ ""), do: ~s(@import "#{url}"#{suffix};)

  # A string may hold what looks like a comment, as in `@source "lib/**/*.ex"`.
  defp code(css) do
    Regex.replace(~r{"[^"\n]*"|'[^'\n]*'|/\*.*?\*/}s, css, fn
      "/*" <> _ = comment -> Text.blank(comment)
      string -> string
    end)
  end
end
