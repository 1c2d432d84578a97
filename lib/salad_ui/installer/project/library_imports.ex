defmodule SaladUI.Installer.Project.LibraryImports do
  @moduledoc false
  # The app's assets import the library by relative path. If the dependency has moved, they would go
  # on building the old one's scripts under the new one's markup.

  alias SaladUI.Installer.{Plan, Project, Text}

  @sources ["assets/{js,css}/**/*.{js,jsx,mjs,ts,tsx,css}", "assets/tailwind.config.js"]

  @doc "Points each such import at where the library is now."
  @spec follow_move(Plan.t(), Project.t()) :: Plan.t()
  def follow_move(plan, project) do
    paths = Enum.flat_map(@sources, &Text.files(project.root, &1))
    Plan.edit_each(plan, paths, &(&1 |> by_path(project, &2) |> by_name(project, &2)))
  end

  defp by_path(text, project, from) do
    path = ~r{(?<=["'])(\.\.[^"'\n]*)/priv/static/([^"'\n]+)(?=["'])}
    Regex.replace(path, text, &repoint(&1, &2, &3, project, from))
  end

  # A git dependency that becomes a path stays in deps, where esbuild goes on finding it by name.
  defp by_name(text, project, from) do
    left = Path.expand("../deps/salad_ui", Path.dirname(project.config))

    if left != project.library and File.exists?(Path.join(left, "priv/static/js/index.js")) do
      Regex.replace(~r{(?:from|import)[\s(]*["']\Ksalad_ui/?([\w/-]*)(?=["'])}, text, fn
        whole, "" -> repoint(whole, left, "js/index.js", project, from)
        whole, entry -> repoint(whole, left, "js/#{entry}.js", project, from)
      end)
    else
      text
    end
  end

  defp repoint(whole, folder, file, project, from) do
    if File.regular?(Path.join([project.library, "priv/static", file])) and
         was_library?(Path.expand(folder, Path.dirname(from)), project),
       do: Project.static(project, file, from),
       else: whole
  end

  # The app, or another package, may have a file of the same name.
  defp was_library?(folder, project) do
    case File.read(Path.join(folder, "mix.exs")) do
      {:ok, source} -> folder != project.library and source =~ ~r/app: :salad_ui\b/
      {:error, _} -> not File.exists?(folder)
    end
  end
end
