defmodule SaladUI.Installer.Moved do
  @moduledoc false
  # The app's assets import the library by relative path. If the dependency has moved, they would go
  # on building the old one's scripts under the new one's markup.

  alias SaladUI.Installer.{Plan, Project, Text}

  @sources ["assets/{js,css}/**/*.{js,jsx,mjs,ts,tsx,css}", "assets/tailwind.config.js"]

  @doc "Points each such import at where the library is now."
  @spec follow(Plan.t(), Project.t()) :: Plan.t()
  def follow(plan, project) do
    for pattern <- @sources,
        path <- Text.files(project.root, pattern),
        reduce: plan do
      plan ->
        text = Plan.read(plan, path)
        new = Regex.replace(import_path(), text, &repoint(&1, &2, &3, project, path))
        if new == text, do: plan, else: Plan.edit(plan, path, fn _ -> new end)
    end
  end

  defp import_path, do: ~r{(?<=["'])(\.\.[^"'\n]*)/priv/static/([^"'\n]+)(?=["'])}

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
