defmodule SaladUI.Installer.Update.MergeTest do
  use ExUnit.Case, async: true

  alias SaladUI.Installer.Update.Merge

  # Each letter is a line.
  defp merge(versions) do
    [base, mine, theirs] = for word <- versions, do: Enum.join(String.graphemes(word), "\n")
    {text, conflicts} = Merge.three_way(base, mine, theirs)
    {String.replace(text, "\n", ""), Enum.map(conflicts, & &1.line)}
  end

  test "changes that are apart, or the same, merge" do
    assert merge(~w(abcde Xabcde abcdeY)) == {"XabcdeY", []}
    assert merge(~w(abcde acde abcYe)) == {"acYe", []}
    assert merge(~w(abcde aXcde aXcdY)) == {"aXcdY", []}
  end

  test "changes that meet conflict, and the text keeps the user's lines" do
    assert merge(~w(abcde MabXde abYdZ)) == {"MabXdZ", [4]}
    assert merge(~w(abcde aXcde abYde)) == {"aXcde", [2]}
    assert merge(~w(abc ac aYc)) == {"ac", [2]}
    assert merge(~w(ab aXb aYb)) == {"aXb", [2]}
  end
end
