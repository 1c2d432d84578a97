defmodule SaladUI.Imports.Selection do
  @moduledoc false
  # Turns the options of `use SaladUI` into imports.

  alias SaladUI.Imports.Versions
  alias SaladUI.Text.Suggestion

  @type entry :: {module(), atom(), arity()}

  # Names that an app is likely to have, and that only a component's own module needs.
  @internal [:assign_any_id, :classes, :position]

  @spec quoted([module()], term(), Macro.Env.t()) :: Macro.t()
  def quoted(library, opts, env) do
    if not Keyword.keyword?(opts) do
      raise ArgumentError, "use SaladUI expects :component or options, got: #{inspect(opts)}"
    end

    opts = Keyword.validate!(opts, [:names, :only, :except, :prefix, :local])
    chosen = chosen(library, local_modules(opts[:local]), opts)
    chosen = if opts[:prefix], do: with_prefix(chosen, opts[:prefix], env), else: chosen

    for {module, functions} <- Enum.group_by(chosen, &elem(&1, 0), &Tuple.delete_at(&1, 0)) do
      quote do: import(unquote(module), only: unquote(functions), warn: false)
    end
  end

  @doc "The functions that `:names`, `:only` and `:except` choose."
  @spec chosen([module()], [module()], keyword()) :: [entry()]
  def chosen(library, local, opts) do
    all = entries(library, local)

    # A name means what it did in the line's version, or else in the first one that has it.
    scopes =
      for version <- versions_from(opts[:names]) do
        Enum.filter(all, fn {module, name, arity} ->
          module in local or Versions.has?(version, name, arity)
        end)
      end

    select = &select(scopes ++ [all], opts[&1], &1)
    if(opts[:only], do: select.(:only), else: hd(scopes)) -- select.(:except)
  end

  defp versions_from(nil), do: Versions.all()

  defp versions_from(version) do
    with [] <- Enum.drop_while(Versions.all(), &(&1 != version)) do
      known = Enum.map_join(Versions.all(), " or ", &inspect/1)
      raise ArgumentError, "use SaladUI expects names: #{known}, got: #{inspect(version)}"
    end
  end

  @doc "Every function that `use SaladUI` can import. The app's hide the library's."
  @spec entries([module()], [module()]) :: [entry()]
  def entries(library, local \\ []) do
    (local ++ library)
    |> Enum.uniq_by(&name_of/1)
    |> Enum.concat([SaladUI.Helpers])
    |> Enum.flat_map(&exports/1)
    |> Enum.reject(fn {module, name, _} -> module == SaladUI.Helpers and name in @internal end)
    |> Enum.uniq_by(&Tuple.delete_at(&1, 0))
  end

  defp local_modules(nil), do: []
  defp local_modules(index), do: Code.ensure_compiled!(index).components()

  defp exports(module) do
    for {name, arity} <- Code.ensure_compiled!(module).__info__(:functions),
        not String.starts_with?(Atom.to_string(name), "_"),
        do: {module, name, arity}
  end

  defp name_of(module), do: module |> Module.split() |> List.last() |> Macro.underscore()

  defp select(scopes, names, option) do
    names
    |> List.wrap()
    |> Enum.flat_map(fn name ->
      found = scopes |> Stream.map(&matching(&1, name)) |> Enum.find(&(&1 != []))
      found || unknown!(List.last(scopes), name, option)
    end)
    |> Enum.uniq()
  end

  @doc "The entries that one item of `:only` or `:except` stands for."
  @spec matching([entry()], term()) :: [entry()]
  def matching(all, {name, arity}), do: Enum.filter(all, &match?({_, ^name, ^arity}, &1))

  def matching(all, name) when is_atom(name) do
    component = if match?("Elixir." <> _, "#{name}"), do: name_of(name), else: "#{name}"

    with [] <- Enum.filter(all, &(name_of(elem(&1, 0)) == component)) do
      Enum.filter(all, &match?({_, ^name, _}, &1))
    end
  end

  def matching(_all, _other), do: []

  @spec unknown!([entry()], term(), atom()) :: no_return()
  defp unknown!(all, given, option) do
    name = with {name, _arity} <- given, do: name
    known = for {_, name, _} <- all, do: Atom.to_string(name)
    hint = Suggestion.hint(String.trim_leading(inspect(name), ":"), known)

    raise ArgumentError,
          "use SaladUI, #{option}: there is no component or function #{inspect(given)}.#{hint}"
  end

  # HEEx calls only functions, and an import cannot rename one. So a module of delegates is
  # imported. Its `__components__/0` keeps the compile-time checks of attrs and slots.
  defp with_prefix(chosen, prefix, env) do
    if not ((is_binary(prefix) or is_atom(prefix)) and "#{prefix}" =~ ~r/^[a-z]\w*$/) do
      raise ArgumentError, ~s(use SaladUI expects a prefix such as "ui", got: #{inspect(prefix)})
    end

    rename = &:"#{String.trim_trailing("#{prefix}", "_")}_#{&1}"
    renamed = for {module, name, arity} <- chosen, do: {module, name, arity, rename.(name)}
    target = Module.concat(env.module, "SaladUI#{:erlang.phash2({renamed, env.line})}")

    delegates =
      for {module, name, arity, new_name} <- renamed do
        args = Macro.generate_arguments(arity, __MODULE__)

        quote do
          defdelegate unquote(new_name)(unquote_splicing(args)),
            to: unquote(module),
            as: unquote(name)
        end
      end

    body =
      quote do
        @moduledoc false
        unquote_splicing(delegates)

        def __components__,
          do: SaladUI.Imports.Selection.components(unquote(Macro.escape(renamed)))
      end

    Module.create(target, body, Macro.Env.location(env))
    for {_, _, arity, new_name} <- renamed, do: {target, new_name, arity}
  end

  @spec components([{module(), atom(), arity(), atom()}]) :: map()
  def components(renamed) do
    for {module, name, 1, new_name} <- renamed,
        Code.ensure_loaded?(module) and function_exported?(module, :__components__, 0),
        component = module.__components__()[name],
        into: %{},
        do: {new_name, component}
  end
end
