defmodule SaladUI.Installer.Project.WebModule do
  @moduledoc false
  # Edits the app's Elixir: `use SaladUI` in the web module, and the config.

  alias SaladUI.Imports.{Selection, Versions}
  alias SaladUI.Installer.Init.Adopt
  alias SaladUI.Installer.{Plan, Project, Text}
  alias SaladUI.Installer.Project.{Directive, ViewFunctions}

  @spec init(Plan.t(), Project.t()) :: Plan.t()
  def init(plan, project) do
    Plan.edit(plan, project.web_file, fn text ->
      if find(text, &use_call/1), do: text, else: add_use(text, use_line(project))
    end)
  end

  @doc "Makes `use SaladUI` prefer the app's own components."
  @spec use_local(Plan.t(), Project.t()) :: Plan.t()
  def use_local(plan, project) do
    index = Path.join(project.components_dir, "index.ex")
    option = "local: #{project.prefix}.Index"

    initial = """
    defmodule #{project.prefix}.Index do
      @moduledoc "Finds the components in this folder, for `use SaladUI, #{option}`."
      use SaladUI.Index
    end
    """

    plan
    |> Plan.edit(index, initial, & &1)
    |> Plan.edit(project.web_file, fn text ->
      with {line, opts} <- find(text, &use_call/1),
           false <- Keyword.keyword?(opts) and Keyword.has_key?(opts, :local),
           new = update_line(text, line, &String.replace(&1, "SaladUI", "SaladUI, #{option}")),
           {_, [{:local, _} | _]} <- find(new, &use_call/1) do
        Text.keep_formatted(new, text)
      else
        true -> text
        _ -> {:manual, "html_helpers must import your components", ["use SaladUI, #{option}"]}
      end
    end)
    |> exclude_clashes(project)
  end

  # A copy is imported whatever `names:` says. So one of a newer component could clash with the app.
  defp exclude_clashes(plan, project) do
    text = Plan.read(plan, project.web_file)

    copied =
      for path <- Plan.pending(plan),
          Path.dirname(path) == project.components_dir,
          function <- ViewFunctions.definitions(Plan.read(plan, path), [:def]),
          do: function

    with %Directive{} = call <- Directive.main(text),
         gained = imported(call.opts, SaladUI.components()) -- imported(call.opts, []),
         taken = ViewFunctions.clashes(project) -- Adopt.adopted(plan, project),
         [_ | _] = clashes <- Enum.filter(taken, &(&1 in gained and &1 in copied)),
         opts = Keyword.update(call.opts, :except, clashes, &(List.wrap(&1) ++ clashes)),
         {:ok, text} <- Directive.put(text, %{call | opts: opts}) do
      Plan.edit(plan, project.web_file, fn _ -> text end)
    else
      _ -> plan
    end
  end

  @doc "The library's functions that a `use SaladUI` imports, if `copies` are the app's own."
  @spec imported(keyword(), [module()]) :: keyword(arity())
  def imported(opts, copies) do
    all = Selection.entries(SaladUI.components())

    # The rest name components of the app's, which is not compiled.
    opts =
      for {key, value} <- opts do
        if key in [:only, :except],
          do: {key, Enum.filter(List.wrap(value), &(Selection.matching(all, &1) != []))},
          else: {key, value}
      end

    for {_, name, arity} <- Selection.chosen(SaladUI.components(), copies, opts),
        do: {name, arity}
  end

  @doc "Adds the settings that the config does not mention yet. Each value is source code."
  @spec configure(Plan.t(), Project.t(), keyword(String.t())) :: Plan.t()
  def configure(plan, project, settings) do
    Plan.edit(plan, project.config, "import Config\n", fn text ->
      lines =
        for {key, value} <- settings,
            not (text =~ ~r/^[^#\n]*\b#{key}\b/m),
            do: "config :salad_ui, #{inspect(key)}, #{value}"

      case {lines, Text.parse(text), Text.find(text, ~r/^(#[^\n]*\n)*import_config\b/m)} do
        {[], _, _} ->
          text

        {_, nil, _} ->
          {:manual, "it is not valid Elixir in UTF-8", lines}

        {_, _, [{at, _} | _]} ->
          text |> Text.insert_lines(at, lines ++ [""]) |> Text.keep_formatted(text)

        {_, _, []} ->
          Text.insert_lines(text, byte_size(text), ["" | lines])
      end
    end)
  end

  defp use_line(project) do
    opts = [names: Versions.latest(), except: ViewFunctions.clashes(project)]
    Directive.source(%Directive{verb: :use, module: "SaladUI", opts: opts})
  end

  defp add_use(text, use_line) do
    with {line, last} when is_integer(last) and last > line <- find(text, &helpers_block/1),
         [_, indent] <- Regex.run(~r/^([ \t]*)end\s*$/, Enum.at(lines(text), last - 1)) do
      inner = indent <> if(indent =~ "\t", do: "\t", else: "  ")
      comment = "# SaladUI's components, except those that this app defines itself"

      text
      |> update_line(last, &"\n#{inner}#{comment}\n#{inner}#{use_line}\n#{&1}")
      |> Text.keep_formatted(text)
    else
      _ -> {:manual, "it has no html_helpers, or is not valid Elixir in UTF-8", [use_line]}
    end
  end

  defp use_call({:use, meta, [{:__aliases__, _, [:SaladUI]} | args]}) when length(args) < 2,
    do: {meta[:line], List.first(args, [])}

  defp use_call(_node), do: nil

  defp helpers_block({kind, _, [{:html_helpers, _, _}, [do: {:quote, meta, _}]]})
       when kind in [:def, :defp],
       do: {meta[:line], meta[:end][:line]}

  defp helpers_block(_node), do: nil

  defp find(text, matcher),
    do: text |> Text.parse() |> Macro.prewalker() |> Enum.find_value(matcher)

  defp lines(text), do: String.split(text, "\n")

  defp update_line(text, number, change) do
    text |> lines() |> List.update_at(number - 1, change) |> Enum.join("\n")
  end
end
