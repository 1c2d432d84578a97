defmodule SaladUI.Installer.Project.AppScript do
  @moduledoc false
  # Edits app.js. There is no parser at hand, so it searches a copy in which comments and strings
  # are blanked out, and gives up where the structure is not plain to see.

  alias SaladUI.Installer.Text

  @entry "SaladUI: SaladUIHook"

  @doc "The source with its comments blanked out."
  @spec code(binary()) :: binary()
  def code(source), do: mask(source, & &1)

  @doc "Adds imports after the last one, in its style. Each is a path, or `{names, path}`."
  @spec add_imports(binary(), [String.t() | {String.t(), String.t()}]) :: binary()
  def add_imports(source, imports) do
    found = Text.find(bare(source), ~r/^[ \t]*import\b(?!\s*[(.])[^"']*["'] *["'][^\n]*\n?/m)
    {at, length} = List.last(found, {0, 0})
    model = binary_part(bare(source), at, length)
    mark = if String.contains?(model, "'"), do: "'", else: "\""
    ending = if String.contains?(model, ";"), do: ";", else: ""
    Text.insert_lines(source, at + length, Enum.map(imports, &(import_line(&1, mark) <> ending)))
  end

  @spec import_line(String.t() | {String.t(), String.t()}, String.t()) :: String.t()
  def import_line(import, mark \\ "\"")
  def import_line({names, path}, mark), do: "import {#{names}} from #{mark}#{path}#{mark}"
  def import_line(path, mark), do: "import #{mark}#{path}#{mark}"

  @spec has_hook?(binary()) :: boolean()
  def has_hook?(source), do: code(source) =~ ~r/\bSaladUI["'\]]*\s*[:=]/

  @doc "Gives the hook to the one `LiveSocket`."
  @spec add_hook(binary()) :: {:ok, binary()} | {:error, String.t()}
  def add_hook(source) do
    bare = bare(source)

    case Text.find(bare, ~r/\bnew\s+(\w+\.)?LiveSocket\s*\(/) do
      [{at, length}] -> add_to_arguments(source, bare, entries(bare, at + length))
      [] -> {:error, "it makes no LiveSocket"}
      _ -> {:error, "it makes more than one LiveSocket"}
    end
  end

  defp add_to_arguments(source, _bare, [_url, {at, length}]) do
    {:ok, Text.splice(source, at + length, ", {hooks: {#{@entry}}}")}
  end

  defp add_to_arguments(source, bare, [_url, _socket, {at, _length}]) do
    options = :binary.at(bare, at) == ?{ && entries(bare, at + 1)
    code = code(source)
    may_set_hooks? = &(slice(code, &1) =~ ~r/^(\.\.\.|\[|["']?hooks["']?\s*(:|$))/)
    last = options && options |> Enum.filter(may_set_hooks?) |> List.last()

    cond do
      !options -> {:error, "the LiveSocket's options are not written in place"}
      !last -> {:ok, append(source, at, options, "hooks: {#{@entry}}")}
      slice(code, last) =~ ~r/^[.\[]/ -> {:error, "the LiveSocket's hooks may be set elsewhere"}
      true -> {:ok, add_to_hooks(source, bare, last)}
    end
  end

  defp add_to_arguments(_source, _bare, _other), do: {:error, "its LiveSocket call is unusual"}

  defp add_to_hooks(source, bare, {at, length} = entry) do
    {skip, key} =
      case Regex.run(~r/^[^:]*:\s*/, slice(bare, entry)) do
        [head] -> {byte_size(head), ""}
        nil -> {0, "hooks: "}
      end

    {at, length} = value = {at + skip, length - skip}
    hooks = slice(source, value)
    changed_later = ~r/(?<![\w$])#{Regex.escape(hooks)}\s*(\.[\w$]+|\[[^\]]*\])\s*=[^=]/

    cond do
      slice(bare, value) =~ ~r/^(\{(?:[^{}]++|(?1))*\})$/ ->
        append(source, at, entries(bare, at + 1), @entry)

      # A copy would miss the hooks that are added to the object afterwards.
      binary_slice(bare, at..-1//1) =~ changed_later ->
        Text.splice(source, at, length, "#{key}Object.assign(#{hooks}, {#{@entry}})")

      true ->
        Text.splice(source, at, length, "#{key}{...#{hooks}, #{@entry}}")
    end
  end

  # Adds an entry to the object that opens at `brace`, on a line of its own if the last one is.
  defp append(source, brace, [], entry), do: Text.splice(source, brace + 1, entry)

  defp append(source, _brace, entries, entry) do
    {at, length} = List.last(entries)

    case Regex.run(~r/\n[ \t]*\z/, binary_part(source, 0, at)) do
      nil ->
        Text.splice(source, at + length, ", #{entry}")

      [break] ->
        # A comment at the end of that line stays with its entry.
        rest = binary_slice(source, (at + length)..-1//1)
        [tail | comma] = Regex.run(~r{^[ \t]*(,)?[ \t]*//[^\r\n]*|^,|^}, rest)
        comma? = comma != [] or tail == ","
        new = if comma?, do: "#{tail}#{break}#{entry},", else: ",#{tail}#{break}#{entry}"
        Text.splice(source, at + length, byte_size(tail), new)
    end
  end

  # The `{offset, length}` of each comma-separated entry up to the closing bracket, or `nil`.
  defp entries(bare, from) do
    ~r/[\[\]{}(),]/
    |> Regex.scan(binary_slice(bare, from..-1//1), return: :index)
    |> Enum.reduce_while({0, from, []}, fn [{offset, 1}], {depth, start, found} ->
      at = from + offset

      case {:binary.at(bare, at), depth} do
        {char, _} when char in ~c"[{(" -> {:cont, {depth + 1, start, found}}
        {?,, 0} -> {:cont, {0, at + 1, found ++ trimmed(bare, start, at)}}
        {?,, _} -> {:cont, {depth, start, found}}
        {_, 0} -> {:halt, found ++ trimmed(bare, start, at)}
        _ -> {:cont, {depth - 1, start, found}}
      end
    end)
    |> then(&if(is_list(&1), do: &1))
  end

  defp trimmed(bare, from, to) do
    for {at, length} <- Text.find(binary_part(bare, from, to - from), ~r/\S(.*\S)?/s),
        do: {from + at, length}
  end

  defp slice(text, {at, length}), do: binary_part(text, at, length)

  defp bare(source) do
    mask(source, fn <<mark, rest::binary>> ->
      <<mark>> <> Text.blank(binary_slice(rest, 1..-1//1)) <> <<mark>>
    end)
  end

  defp mask(source, literal) do
    comment = ~S"//[^\n]*|/\*.*?\*/"
    string = ~S/"(?:\\.|[^"\\\n])*+"|'(?:\\.|[^'\\\n])*+'|`(?:\\.|[^`\\])*+`/
    regex = ~S"(?:(?<=[(,=:!])|(?<=[(,=:] ))/(?:\\.|\[[^\]\n]*\]|[^/\\\n])++/"

    Regex.replace(~r/#{comment}|#{string}|#{regex}/s, source, fn token ->
      if String.starts_with?(token, ["//", "/*"]), do: Text.blank(token), else: literal.(token)
    end)
  end
end
