defmodule SaladUI.DeriveTest do
  use ExUnit.Case, async: true

  import SaladUI.Derive

  defp greet(assigns) do
    derive(assigns,
      name: @name || assigns[:"default-name"],
      greeting: for(word <- @words, into: "", do: "#{word} #{@name}!"),
      size: length(@words)
    )
  end

  defp changed_by(keys) do
    assigns = %{name: "Ada", words: ["Hi"], other: 1, __changed__: Map.from_keys(keys, true)}
    Enum.sort(Map.keys(greet(assigns).__changed__) -- keys)
  end

  test "each value sees those before it" do
    assert %{name: "Bo", greeting: "Hi Bo!", size: 1, __changed__: nil} =
             greet(%{name: nil, "default-name": "Bo", words: ["Hi"], __changed__: nil})
  end

  test "a value counts as changed only if an assign that it reads does" do
    assert changed_by([:other]) == []
    assert changed_by([:words]) == [:greeting, :size]
    assert changed_by([:"default-name"]) == [:greeting, :name]
  end

  test "in a pipeline, it reads what the step before gave" do
    assigns = %{count: 1}
    assert %{next: 6} = assigns |> Map.put(:count, 5) |> derive(next: assigns[:count] + 1)
  end

  test "a variable may name an assign" do
    key = :count

    assert derive(%{count: 1, __changed__: %{count: true}}, next: assigns[key] + 1) ==
             %{count: 1, next: 2, __changed__: %{count: true, next: true}}
  end

  test "a source that it could not track does not compile" do
    for {expression, name} <- [
          {"label(assigns)", "assigns"},
          {"assigns.value", "assigns"},
          {"@value + outer", "outer"},
          {~S|Enum.map(@values, &"#{&1} #{outer}")|, "outer"}
        ] do
      assert_raise CompileError, ~r/:2: derive.2 cannot tell when the variable #{name} /, fn ->
        compile("fn assigns, outer -> derive(assigns,\ntext: #{expression}) end")
      end
    end
  end

  test "the values must be written out" do
    assert_raise CompileError, ~r/expects a keyword list, got: values/, fn ->
      compile("fn assigns, values -> derive(assigns, values) end")
    end
  end

  defp compile(code), do: Code.eval_string("import SaladUI.Derive; #{code}")
end
