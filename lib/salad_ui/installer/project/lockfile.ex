defmodule SaladUI.Installer.Project.Lockfile do
  @moduledoc false
  # Reads and writes the app's salad_ui.lock, which holds each copy as the library gave it.

  alias SaladUI.Installer.{Plan, Project}
  alias SaladUI.Installer.Project.OwnComponents

  @version 1
  @header """
  # What `mix salad.add` copied, so that `--update` can merge. Commit this file, and do not edit it.
  version #{@version}
  """

  @doc "The name of a copy in the lockfile, which stays the same if the app moves its modules."
  @spec key(Project.t(), Path.t()) :: String.t()
  def key(project, path) do
    case Path.extname(path) do
      ".ex" -> "modules/#{Path.basename(path)}"
      ".css" -> "styles/#{Path.basename(path)}"
      _ -> "scripts/#{Path.relative_to(path, OwnComponents.script_path(project, ""))}"
    end
  end

  @doc "The recorded texts, by key."
  @spec read!(Plan.t(), Project.t()) :: %{String.t() => binary()}
  def read!(plan, project) do
    Map.new(entries!(plan, project), fn {key, {text, _packed}} -> {key, text} end)
  end

  @doc "Plans to record that the copies at these paths now stem from these texts."
  @spec put(Plan.t(), Project.t(), [{Path.t(), binary()}]) :: Plan.t()
  def put(plan, project, copies) do
    entries = entries!(plan, project)

    # An entry is not packed again, since another zlib may give other bytes for the same text.
    changed =
      for {path, text} <- copies,
          key = key(project, path),
          not match?({^text, _}, entries[key]),
          into: %{},
          do: {key, {text, text |> :zlib.gzip() |> Base.encode64()}}

    lines =
      for {key, {_, packed}} <- Enum.sort(Map.merge(entries, changed)), do: "#{key} #{packed}\n"

    if changed == %{},
      do: plan,
      else: Plan.edit(plan, path(project), fn _ -> Enum.join([@header | lines]) end)
  end

  defp path(project), do: Project.path(project, "salad_ui.lock")

  defp entries!(plan, project) do
    case Plan.read(plan, path(project)) do
      nil -> %{}
      text -> parse!(text, Path.relative_to_cwd(path(project)))
    end
  end

  defp parse!(text, name) do
    if String.contains?(text, <<0>>), do: damaged!(name, "it is not UTF-8")

    if text =~ ~r/^<{7}/m do
      Mix.raise("#{name} has a merge conflict. For each file, keep the line of the newer copy.")
    end

    lines =
      for {line, number} <- text |> String.split("\n") |> Enum.with_index(1),
          words = String.split(line),
          words != [] and not String.starts_with?(hd(words), "#"),
          do: {words, number}

    lines |> after_version!(name) |> Enum.reduce(%{}, &add_entry!(&2, &1, name))
  end

  defp after_version!(lines, name) do
    with [{["version", word], _} | rest] <- lines,
         {version, ""} when version >= 1 <- Integer.parse(word) do
      if version > @version do
        Mix.raise(
          "#{name} has format #{version}, from a newer SaladUI. This one reads format " <>
            "#{@version}. Upgrade it with `mix deps.update salad_ui`."
        )
      end

      rest
    else
      _ -> damaged!(name, "it does not start with a version line")
    end
  end

  defp add_entry!(entries, {[key | rest], number}, name) do
    packed = Enum.join(rest)
    text = unpack(packed) || damaged!(name, "line #{number} is cut short or altered")
    if entries[key], do: damaged!(name, "line #{number} is a second one for #{key}")
    Map.put(entries, key, {text, packed})
  end

  defp unpack(packed) do
    with "" <- packed |> Base.decode64!() |> :zlib.gunzip(), do: nil
  rescue
    _ in [ArgumentError, ErlangError] -> nil
  end

  @spec damaged!(String.t(), String.t()) :: no_return()
  defp damaged!(name, cause) do
    Mix.raise(
      "#{name} is damaged: #{cause}. Restore it from version control. If you delete it " <>
        "instead, the library's earlier changes may be taken for your edits."
    )
  end
end
