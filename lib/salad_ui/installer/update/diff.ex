defmodule SaladUI.Installer.Update.Diff do
  @moduledoc false

  @context 3

  @doc "The changed lines with a few around them, under the number of the first in the new text."
  @spec unified(binary(), binary()) :: String.t()
  def unified(old, new) do
    edits = List.myers_difference(String.split(old, "\n"), String.split(new, "\n"))

    lines =
      for {kind, lines} <- edits, line <- lines, do: %{eq: " ", del: "-", ins: "+"}[kind] <> line

    {rows, _} =
      Enum.map_reduce(Enum.with_index(lines), 1, fn {line, index}, number ->
        {{line, index, number}, if(String.starts_with?(line, "-"), do: number, else: number + 1)}
      end)

    shown =
      for {line, index, _} <- rows,
          not String.starts_with?(line, " "),
          near <- max(index - @context, 0)..(index + @context),
          into: MapSet.new(),
          do: near

    for {line, index, number} <- rows, index in shown, into: "" do
      if (index - 1) in shown, do: "#{line}\n", else: "@@ line #{number} @@\n#{line}\n"
    end
  end
end
