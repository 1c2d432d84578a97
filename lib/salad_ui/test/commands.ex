defmodule SaladUI.Test.Commands do
  @moduledoc false
  # Says why `SaladUI.Test.assert_command/4` found no command. Each function takes its three
  # patterns: the id, the command and the params.

  @doc "The patterns for a place that does not use their variables, which would draw a warning."
  @spec quiet([Macro.t()]) :: [Macro.t()]
  def quiet(patterns),
    do: Macro.prewalk(patterns, &Macro.update_meta(&1, fn meta -> [generated: true] ++ meta end))

  @doc "The code that fails the test, and names the nearest command that `view` has sent."
  @spec failure(Macro.t(), [Macro.t()]) :: Macro.t()
  def failure(view, patterns) do
    pins = for {:^, _, [{name, _, _} = pin]} <- Macro.prewalker(patterns), do: {name, pin}
    matchers = for pattern <- quiet(patterns), do: quote(do: &match?(unquote(pattern), &1))
    expected = Enum.map_join(patterns, ", ", &Macro.to_string/1)

    quote do
      ExUnit.Assertions.flunk(
        unquote(__MODULE__).explain(
          unquote(view),
          unquote(expected),
          unquote(pins),
          unquote(matchers)
        )
      )
    end
  end

  @doc "The failure's message. The nearest command matches the most patterns, or is spelt most alike."
  @spec explain(struct(), String.t(), keyword(), [(term() -> boolean())]) :: String.t()
  def explain(view, expected, pins, matchers) do
    pinned = for {name, value} <- Enum.uniq(pins), do: "\n    #{name} = #{inspect(value)}"

    "The view sent no command that matches:\n\n    #{expected}#{pinned}\n\n" <>
      case unmatched(view) do
        [] ->
          "It has sent no other, apart from any that were asserted before."

        sent ->
          nearest = Enum.max_by(sent, &nearness(&1, expected, matchers))
          "The nearest of the #{length(sent)} that it sent is:\n\n    #{written(nearest)}"
      end
  end

  defp unmatched(%{proxy: {ref, _topic, _pid}}) do
    {:messages, messages} = Process.info(self(), :messages)

    for {^ref, {:push_event, "saladui:command", sent}} <- messages,
        do: [sent[:target], sent[:command], sent[:params]]
  end

  defp nearness(parts, expected, matchers) do
    matched = Enum.count(Enum.zip(matchers, parts), fn {matches?, part} -> matches?.(part) end)
    {matched, String.jaro_distance(expected, written(parts))}
  end

  defp written(parts), do: Enum.map_join(parts, ", ", &inspect/1)
end
