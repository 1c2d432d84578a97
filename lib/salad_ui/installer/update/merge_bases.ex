defmodule SaladUI.Installer.Update.MergeBases do
  @moduledoc false
  # Finds what a copy was before the user edited it: in the app's record, or else among what the
  # release that kept no record wrote, which scripts/base.exs has packed.

  alias SaladUI.Installer.{Plan, Project, Text}
  alias SaladUI.Installer.Project.Lockfile

  @enforce_keys [:project, :recorded, :unrecorded]
  defstruct @enforce_keys

  @type t :: %__MODULE__{project: Project.t(), recorded: map(), unrecorded: map()}

  @spec load!(Plan.t(), Project.t()) :: t()
  def load!(plan, project) do
    archive = Path.join(project.library, "priv/bases/9b5926d.tar.gz")
    {:ok, files} = :erl_tar.extract({:binary, File.read!(archive)}, [:compressed, :memory])

    %__MODULE__{
      project: project,
      recorded: Lockfile.read!(plan, project),
      unrecorded: Map.new(files, fn {key, text} -> {to_string(key), text} end)
    }
  end

  @doc "The base of the copy at `path`, whose text is now `mine`."
  @spec get(t(), Path.t(), binary()) :: binary() | nil
  def get(%{project: project} = bases, path, mine) do
    key = Lockfile.key(project, path)

    case {bases.recorded[key] || bases.unrecorded[key], Path.extname(path)} do
      {nil, _} -> nil
      {base, ".ts"} -> String.replace(base, ~s(from "#{core(base)}"), ~s(from "#{core(mine)}"))
      {base, ".ex"} when not is_map_key(bases.recorded, key) -> with_prefix(base, project)
      {base, _} -> base
    end
  end

  defp with_prefix(source, project),
    do: source |> String.replace("__PREFIX__", project.prefix) |> Text.format()

  # Only the copy knows where the library is for it, which is no edit.
  defp core(script) do
    case Regex.run(~r{from ["']([^"'\n]*/priv/static/js/index\.js)["']}, script) do
      [_, specifier] -> specifier
      nil -> "salad_ui"
    end
  end
end
