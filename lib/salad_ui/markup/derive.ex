defmodule SaladUI.Derive do
  @moduledoc "Computes assigns from other assigns, and keeps LiveView's change tracking."

  @doc """
  Assigns values that count as changed whenever an assign that they read does.

      derive(assigns,
        text: to_string(@value || assigns[:"default-value"]),
        blank: String.trim(@text) == ""
      )

  An expression reads an assign as a template does: `@name`, or `assigns[:name]` for one that has a
  dash or may be missing. It sees the values before it, and in a pipeline those of the steps before.

  It cannot use a variable from outside, or `assigns` as a whole, since what those were made from is
  unknown. That does not compile, so no source can be left out. For the same reason, put a condition
  on an assign inside the expression, and not around the call.

  `Phoenix.Component.assign/3` would count each value as changed on every render, and send it again.
  """
  defmacro derive(assigns, values) do
    if not (is_list(values) and Enum.all?(values, &match?({_key, _expression}, &1))) do
      refuse!(__CALLER__, [], "expects a keyword list, got: #{Macro.to_string(values)}")
    end

    Enum.reduce(values, assigns, fn {key, expression}, assigns ->
      {value, sources} = Macro.prewalk(expression, [], &track(&1, &2, __CALLER__))
      sources = Enum.uniq(sources)

      quote do
        with current <- unquote(assigns) do
          SaladUI.Helpers.assign_derived(current, unquote(key), unquote(sources), unquote(value))
        end
      end
    end)
  end

  # Makes a read of an assign a read from `current`, and adds its key to the sources.
  defp track({:@, _, [{key, _, context}]}, sources, _env) when is_atom(context),
    do: {quote(do: current.unquote(key)), [key | sources]}

  defp track({{:., _, [Access, :get]}, _, [{:assigns, _, _}, key]}, sources, _env),
    do: {quote(do: :maps.get(unquote(mark_key(key)), current, nil)), [key | sources]}

  defp track({name, meta, nil} = variable, sources, env) do
    if !meta[:assign_key] and (name == :assigns or Macro.Env.has_var?(env, {name, nil})) do
      refuse!(env, meta, """
      cannot tell when the variable #{name} changes. Read each assign as @name or assigns[:name], \
      and derive what lies between as an assign of its own\
      """)
    end

    {variable, sources}
  end

  defp track(other, sources, _env), do: {other, sources}

  # A variable may hold the name of an assign, which is then a source like any other.
  defp mark_key(key), do: Macro.update_meta(key, &[{:assign_key, true} | &1])

  defp refuse!(env, meta, reason) do
    raise CompileError,
      file: env.file,
      line: meta[:line] || env.line,
      description: "derive/2 #{reason}"
  end
end
