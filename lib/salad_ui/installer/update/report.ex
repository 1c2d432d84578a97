defmodule SaladUI.Installer.Update.Report do
  @moduledoc false
  # Puts in words how a copy stands to the library.

  alias SaladUI.Installer.Update.{Comparison, Diff, Merge}

  @doc "The user's edits and the library's changes, or `nil` if there are neither."
  @spec differences(Comparison.t()) :: String.t() | nil
  def differences(%{state: :missing}), do: nil
  def differences(%{state: :current, edited?: false}), do: nil
  def differences(%{state: :unreadable} = copy), do: why_not_written(copy) <> "\n"

  def differences(%{state: :foreign} = copy) do
    "#{name(copy)} is not known to be a copy, so --update leaves it alone.\n" <>
      "--- library\n+++ #{name(copy)}\n#{Diff.unified(copy.fresh, copy.mine)}"
  end

  def differences(copy) do
    "#{name(copy)}: #{summary(copy.state)}\n#{edits(copy)}#{changes(copy)}"
  end

  @doc "Why an update cannot write this copy."
  @spec why_not_written(Comparison.t()) :: String.t()
  def why_not_written(%{state: :unreadable} = copy),
    do: "#{name(copy)} is not UTF-8. Save it so, and run this again."

  def why_not_written(%{conflicts: [_ | _]} = copy) do
    warning = if copy.broken?, do: "\n\nWith your side as it is, the result is not valid Elixir."

    "In #{name(copy)}, you and the library changed the same lines:\n\n" <>
      Enum.map_join(copy.conflicts, "\n\n", &Merge.show/1) <> "#{warning}"
  end

  def why_not_written(%{broken?: true} = copy) do
    "#{name(copy)} would not be valid Elixir with both sets of changes:\n\n" <>
      edits(copy) <> changes(copy)
  end

  def why_not_written(%{state: :dropped} = copy) do
    "The library no longer has #{name(copy)}, so your edits to it would have no effect:\n\n" <>
      edits(copy)
  end

  defp summary(:current), do: "you edited it, and the library has not changed it."
  defp summary(:outdated), do: "only the library changed it. --update replaces it."
  defp summary(:merged), do: "you and the library both changed it. --update merges the two."
  defp summary(:dropped), do: "you edited it, and the library no longer has it."
  defp summary(_state), do: "you and the library both changed it, and the changes conflict."

  defp edits(%{edited?: false}), do: ""
  defp edits(copy), do: "--- as copied\n+++ yours\n#{Diff.unified(copy.base, copy.mine)}"

  defp changes(%{state: state}) when state in [:current, :dropped], do: ""
  defp changes(copy), do: "--- as copied\n+++ library\n#{Diff.unified(copy.base, copy.fresh)}"

  defp name(copy), do: Path.relative_to_cwd(copy.from)
end
