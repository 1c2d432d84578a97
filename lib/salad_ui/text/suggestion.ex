defmodule SaladUI.Text.Suggestion do
  @moduledoc false

  @doc "A sentence to append to an error, if one of the known names is close to the given one."
  @spec hint(String.t(), [String.t()]) :: String.t()
  def hint(given, known) do
    likeness = &String.jaro_distance(&1, String.downcase(given))
    best = Enum.max_by(known, likeness, fn -> "" end)
    if likeness.(best) > 0.7, do: " Did you mean #{best}?", else: ""
  end
end
