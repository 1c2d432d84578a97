defmodule SaladUI.Installer.Graph do
  @moduledoc false

  @doc "These nodes and all that `next` leads to from them, sorted."
  @spec reachable([n], (n -> [n]), [n]) :: [n] when n: term()
  def reachable(start, next, seen \\ [])
  def reachable([], _next, seen), do: Enum.sort(seen)

  def reachable([node | rest], next, seen) do
    if node in seen,
      do: reachable(rest, next, seen),
      else: reachable(next.(node) ++ rest, next, [node | seen])
  end
end
