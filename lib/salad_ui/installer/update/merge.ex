defmodule SaladUI.Installer.Update.Merge do
  @moduledoc false
  # Merges two sets of changes to a text, line by line. As in git, changes that touch conflict.

  @typedoc "Where the conflict starts in the user's text, and each version's lines."
  @type conflict :: %{line: pos_integer(), mine: [binary()], base: [binary()], theirs: [binary()]}

  @doc "The merged text, which has `mine` wherever the two conflict, and those conflicts."
  @spec three_way(binary(), binary(), binary()) :: {binary(), [conflict()]}
  def three_way(base, mine, theirs) do
    [base, mine, theirs] = Enum.map([base, mine, theirs], &String.split(&1, "\n"))
    chunks = chunks(Enum.with_index(base), align(base, mine), align(base, theirs))

    {lines, {_line, conflicts}} =
      Enum.flat_map_reduce(chunks, {1, []}, fn chunk, {line, conflicts} ->
        conflict? = length(Enum.uniq([chunk.base, chunk.mine, chunk.theirs])) == 3
        conflicts = if conflict?, do: [Map.put(chunk, :line, line) | conflicts], else: conflicts
        lines = if chunk.mine == chunk.base, do: chunk.theirs, else: chunk.mine
        {lines, {line + length(chunk.mine), conflicts}}
      end)

    {Enum.join(lines, "\n"), Enum.reverse(conflicts)}
  end

  @doc "A conflict between the markers that git uses."
  @spec show(conflict()) :: String.t()
  def show(conflict) do
    [
      ["<<<<<<< yours, line #{conflict.line}" | conflict.mine],
      ["||||||| as copied" | conflict.base],
      ["=======" | conflict.theirs],
      [">>>>>>> library"]
    ]
    |> Enum.concat()
    |> Enum.join("\n")
  end

  @doc "The share of their lines that two texts have in common, from 0 to 1."
  @spec similarity(binary(), binary()) :: float()
  def similarity(one, other) do
    [one, other] = Enum.map([one, other], &String.split(&1, "\n"))
    1 - (length(one -- other) + length(other -- one)) / (length(one) + length(other))
  end

  # A side's lines, each with its index in the base, or with nil if it is new.
  defp align(base, side) do
    {lines, _index} =
      Enum.flat_map_reduce(List.myers_difference(base, side), 0, fn
        {:eq, lines}, index -> {Enum.with_index(lines, index), index + length(lines)}
        {:del, lines}, index -> {[], index + length(lines)}
        {:ins, lines}, index -> {Enum.map(lines, &{&1, nil}), index}
      end)

    lines
  end

  # Cuts all three at the lines that both sides have kept.
  defp chunks(base, mine, theirs) do
    [in_mine, in_theirs] = for side <- [mine, theirs], do: MapSet.new(side, &elem(&1, 1))
    kept? = &(&1 != nil and &1 in in_mine and &1 in in_theirs)

    [base, mine, theirs]
    |> Enum.map(&cut(&1, kept?))
    |> Enum.zip_with(fn [base, mine, theirs] -> %{base: base, mine: mine, theirs: theirs} end)
  end

  defp cut(lines, kept?) do
    {changed, rest} = Enum.split_while(lines, fn {_line, index} -> not kept?.(index) end)
    changed = Enum.map(changed, &elem(&1, 0))

    case rest do
      [{line, _index} | rest] -> [changed, [line] | cut(rest, kept?)]
      [] -> [changed]
    end
  end
end
