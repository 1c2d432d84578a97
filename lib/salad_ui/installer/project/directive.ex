defmodule SaladUI.Installer.Project.Directive do
  @moduledoc false
  # Finds and rewrites a `use` or an `import` in the app's source, and leaves the rest as it is.

  alias SaladUI.Installer.Text

  defstruct [:verb, :module, :line, :opts]

  @typedoc "`opts` is `:computed` unless they are a literal keyword list."
  @type t :: %__MODULE__{
          verb: :use | :import,
          module: String.t(),
          line: pos_integer() | nil,
          opts: keyword() | :computed
        }

  @doc "Each such directive for a module whose name ends in `name`."
  @spec all(binary(), :use | :import, atom()) :: [t()]
  def all(text, verb, name) do
    for {^verb, meta, [{:__aliases__, _, parts} = module | args]} <-
          Macro.prewalker(Text.parse(text)),
        List.last(parts) == name do
      opts = literal(List.first(args, []))
      %__MODULE__{verb: verb, module: Macro.to_string(module), line: meta[:line], opts: opts}
    end
  end

  @doc "The `use SaladUI` that imports the components at large."
  @spec main(binary()) :: t() | nil
  def main(text) do
    Enum.find(all(text, :use, :SaladUI), fn %{opts: opts} ->
      opts != :computed and !opts[:prefix] and !opts[:only]
    end)
  end

  @doc "Writes the directive with its `opts` in the place where it was found. Comments go above it."
  @spec put(binary(), t()) :: {:ok, binary()} | :error
  def put(text, %{verb: verb} = call) do
    {above, [first | _] = rest} = text |> String.split("\n") |> Enum.split(call.line - 1)
    [indent] = Regex.run(~r/^[ \t]*/, first)

    case Enum.find_value(1..length(rest), &expression(rest, &1)) do
      {{^verb, _, _}, comments, below} ->
        lines = for line <- Enum.map(comments, & &1.text) ++ [source(call)], do: indent <> line
        {:ok, Text.keep_formatted(Enum.join(above ++ lines ++ below, "\n"), text)}

      _shares_its_line ->
        :error
    end
  end

  @spec source(t()) :: String.t()
  def source(call) do
    opts =
      for {key, value} <- call.opts,
          {key, value} != {:except, []},
          do: ", #{key}: #{inspect(value, limit: :infinity)}"

    "#{call.verb} #{call.module}#{opts}"
  end

  defp literal(opts) do
    if Keyword.keyword?(opts) and Macro.quoted_literal?(opts),
      do: elem(Code.eval_quoted(opts), 0),
      else: :computed
  end

  defp expression(lines, count) do
    {own, below} = Enum.split(lines, count)

    case Code.string_to_quoted_with_comments(Enum.join(own, "\n")) do
      {:ok, ast, comments} -> {ast, comments, below}
      {:error, _incomplete} -> nil
    end
  end
end
