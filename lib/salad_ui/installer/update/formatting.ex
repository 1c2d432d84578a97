defmodule SaladUI.Installer.Update.Formatting do
  @moduledoc false
  # Tells what a formatter did to a copy from what the user did.

  alias SaladUI.Installer.{Project, Text}

  @type formatter :: (binary() -> binary())

  @string ~S/"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/

  @doc "Formats Elixir as the app's `mix format` does, and leaves alone what that cannot read."
  @spec formatter(Project.t()) :: formatter()
  def formatter(project) do
    fn source ->
      try do
        if Text.parse(source), do: app_formatter(project).(source), else: source
      rescue
        # A plugin raises errors of its own, as for a template with an unclosed tag.
        _ -> source
      end
    end
  end

  @doc "Whether two versions of a file differ in layout at most."
  @spec same?(Path.t(), binary(), binary(), formatter()) :: boolean()
  def same?(_path, text, text, _formatter), do: true

  def same?(path, one, other, formatter) do
    case Path.extname(path) do
      ".ex" -> formatter.(one) == formatter.(other)
      ".css" -> style_tokens(one) == style_tokens(other)
      _ -> script_tokens(one) == script_tokens(other)
    end
  end

  defp app_formatter(project) do
    config = Project.path(project, ".formatter.exs")
    file = Path.join(project.components_dir, "index.ex")

    if File.exists?(config),
      do: elem(Mix.Tasks.Format.formatter_for_file(file, dot_formatter: config), 0),
      else: &Text.format/1
  catch
    # The config may be broken, or name a plugin of an app that does not compile just now.
    _kind, _reason -> &Text.format/1
  end

  # We cannot run the app's formatter for CSS and scripts, so these drop what such tools change.
  # A space in CSS counts, as in `.a .b`, except beside certain marks.
  defp style_tokens(css) do
    ~r{#{@string}|/\*.*?\*/|\s*;?\s*\}\s*|\s*[\{;,>]\s*|[(:]\s*|\s*\)|\s+|[^\s"'/\{\};,>():]+|.}s
    |> tokens(String.trim(css))
    |> Enum.map(fn token ->
      cond do
        token =~ ~r/\A["']/ -> requote(token)
        token =~ ~r/\A[\s;]*\}/ -> "}"
        true -> squeeze(token)
      end
    end)
    |> Enum.chunk_by(&String.starts_with?(&1, "/*"))
    |> Enum.flat_map(fn chunk -> Enum.drop_while(chunk, &(&1 == "")) end)
  end

  defp script_tokens(script) do
    regex = ~S"(?<=[(,=:]|[(,=:] )/(?![/*\s])(?:\\.|[^/\\\n])+/"

    ~r{//[^\n]*|/\*.*?\*/|#{@string}|`(?:\\.|[^`\\])*`|#{regex}|[\w$]+|=>|\S}s
    |> tokens(script <> "\n;")
    |> Enum.map(fn
      <<mark, _, _::binary>> = string when mark in [?", ?'] -> requote(string)
      <<?/, mark, _::binary>> = comment when mark in [?/, ?*] -> squeeze(comment)
      "`" <> _ = template -> Regex.replace(~r/\$\{[^}]*\}/, template, &requote_all/1)
      token -> token
    end)
    |> ungroup()
    |> drop_optional()
  end

  # A formatter puts brackets around a whole returned value, or not, by where the line breaks.
  defp ungroup([lead, "(", first | rest]) when lead in ~w(=> return ?) and first != "{" do
    case bracketed([first | rest], 0, []) do
      {inner, [next | _] = after_group} ->
        if ends_value?(lead, next),
          do: [lead | ungroup(inner ++ after_group)],
          else: [lead | ungroup(["(", first | rest])]

      _ ->
        [lead | ungroup(["(", first | rest])]
    end
  end

  defp ungroup([token | rest]), do: [token | ungroup(rest)]
  defp ungroup([]), do: []

  defp bracketed([], _depth, _inner), do: nil
  defp bracketed([")" | rest], 0, inner), do: {Enum.reverse(inner), rest}

  defp bracketed([token | rest], depth, inner),
    do: bracketed(rest, depth + Map.get(%{"(" => 1, ")" => -1}, token, 0), [token | inner])

  defp ends_value?("?", next), do: next == ":"

  defp ends_value?(_lead, next),
    do: next =~ ~r{\A([,;)\]\}\w]|/[/*])} and next not in ~w(as in instanceof satisfies)

  defp drop_optional([";" | rest]), do: drop_optional(rest)

  defp drop_optional([",", close | rest]) when close in ~w/) ] } >/,
    do: drop_optional([close | rest])

  defp drop_optional([open, "|" | rest]) when open in ~w/= : ( as/,
    do: drop_optional([open | rest])

  defp drop_optional(["(", name, ")", "=>" | rest]), do: [name, "=>" | drop_optional(rest)]
  defp drop_optional([token | rest]), do: [token | drop_optional(rest)]
  defp drop_optional([]), do: []

  defp tokens(regex, text), do: List.flatten(Regex.scan(regex, text))
  defp requote(string), do: ~s(") <> binary_slice(string, 1..-2//1)
  defp requote_all(code), do: Regex.replace(~r/#{@string}/, code, &requote(&1))
  defp squeeze(text), do: text |> String.split() |> Enum.join(" ")
end
