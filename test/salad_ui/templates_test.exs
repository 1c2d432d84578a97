defmodule SaladUI.TemplatesTest do
  @moduledoc """
  Users edit copies of the components. The formatter does not add white space to an inline element,
  so it breaks a long call there instead, and indents the pieces. Shorten the call with a helper,
  or put it on a line of its own where white space changes nothing.
  """

  use ExUnit.Case, async: true

  test "no line is indented by more than 24 columns" do
    assert lines(~r/^ {25,}\S/) == []
  end

  test "no call is broken across lines after a tag" do
    assert lines(~r/>\{[^}]*$/) == []
  end

  defp lines(pattern) do
    for file <- [_ | _] = Path.wildcard("lib/salad_ui/components/*.ex"),
        {line, number} <- file |> File.stream!() |> Enum.with_index(1),
        line =~ pattern,
        do: "#{file}:#{number}"
  end
end
