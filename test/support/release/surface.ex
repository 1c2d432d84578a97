defmodule SaladUI.Release.Surface do
  @moduledoc "What an app can rely on in the library that is loaded, as lists that can be compared."

  alias SaladUI.Imports.Versions

  @compile {:no_warn_undefined, Versions}

  @doc "Describes these modules, whose source is under `root`."
  def of(modules, root) do
    public = Enum.filter(modules, &match?({:docs_v1, _, _, _, %{}, _, _}, Code.fetch_docs(&1)))
    inputs = Enum.flat_map(public, &inputs/1)

    %{
      functions: Enum.flat_map(public, &functions/1),
      inputs: Enum.map(inputs, &elem(&1, 0)),
      required: for({name, %{required: true}} <- inputs, do: name),
      values: for({name, %{opts: opts}} <- inputs, opts[:values], do: {name, opts[:values]}),
      imports: imports([]),
      named_imports: named_imports(),
      flags: Enum.flat_map(public, &flags(&1, root))
    }
  end

  defp functions(module) do
    {:docs_v1, _, _, _, _, _, docs} = Code.fetch_docs(module)

    for {{kind, name, arity}, _, _, doc, meta} <- docs,
        kind in [:function, :macro] and doc != :hidden,
        arity <- (arity - Map.get(meta, :defaults, 0))..arity,
        do: Exception.format_mfa(module, name, arity)
  end

  # The attrs and slots of each component, and the attrs of those slots.
  defp inputs(module) do
    for true <- [Code.ensure_loaded?(module) and function_exported?(module, :__components__, 0)],
        {name, %{kind: :def} = component} <- module.__components__(),
        owner = "#{inspect(module)}.#{name}",
        input <- attrs(owner, component) ++ Enum.flat_map(component.slots, &slot(owner, &1)),
        do: input
  end

  defp slot(owner, slot) do
    name = "#{owner} slot #{slot.name}"
    [{name, slot} | attrs(name, slot)]
  end

  # To a caller, a name that the global attr includes is an attr like any other.
  defp attrs(owner, %{attrs: attrs}) do
    Enum.flat_map(attrs, fn
      %{type: :global, opts: opts} ->
        for name <- ["(global)" | opts[:include] || []], do: {"#{owner} attr #{name}", %{}}

      attr ->
        [{"#{owner} attr #{attr.name}", attr}]
    end)
  end

  # What each value of `names:` imports, in a release that has that option.
  defp named_imports do
    for true <- [Code.ensure_loaded?(Versions)],
        version <- Versions.all(),
        into: %{},
        do: {version, imports(names: version)}
  end

  defp imports(opts) do
    {env, _binding} = Code.eval_string("use SaladUI, #{inspect(opts)}; __ENV__")

    for {module, names} <- env.functions ++ env.macros,
        match?("SaladUI" <> _, inspect(module)),
        {name, arity} <- names,
        do: "#{name}/#{arity}"
  end

  # A task names the first flag that it does not know, and does nothing. So each likely flag is
  # tried ahead of one that no task has.
  defp flags(module, root) do
    for true <- [Mix.Task.task?(module)],
        flag <- likely_flags(root),
        refusal(module, [flag, "value", "--no-such-flag"]) =~ "--no-such-flag",
        do: "mix #{Mix.Task.task_name(module)} #{flag}"
  end

  defp likely_flags(root) do
    source = "#{root}/lib/**/*.ex" |> Path.wildcard() |> Enum.map_join(&File.read!/1)
    long = for [_, name] <- Regex.scan(~r/(\w+): :(?:boolean|string|integer)/, source), do: name

    Enum.map(Enum.uniq(long), &"--#{String.replace(&1, "_", "-")}") ++
      Enum.map(?a..?z, &<<?-, &1>>)
  end

  defp refusal(task, args) do
    task.run(args)
    ""
  rescue
    error in Mix.Error -> error.message
  end
end
