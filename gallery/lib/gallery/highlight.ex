defmodule Gallery.Highlight do
  @moduledoc "Colours source with Makeup, in few spans: one for each run of a colour."

  alias Makeup.Lexers.{ElixirLexer, HEExLexer}

  # By the start of the name of Makeup's token. The first that fits is taken.
  @classes [
    {"comment", "c"},
    {"string_symbol", "a"},
    {"string", "s"},
    {"number", "a"},
    {"name_attribute", "a"},
    {"name_constant", "a"},
    {"name_tag", "t"},
    {"name_function", "t"},
    {"name_class", "t"},
    {"keyword", "k"}
  ]

  @doc "The HTML of each line of a template or of Elixir code."
  @spec lines(String.t()) :: [Phoenix.HTML.safe()]
  def lines(source) do
    # Makeup gives a last line that has no line break back to front.
    (source <> "\n")
    |> lex()
    |> Makeup.Lexer.split_into_lines()
    |> Enum.drop(-1)
    |> Enum.map(&{:safe, IO.iodata_to_binary(line(&1))})
  end

  defp lex("<" <> _ = source), do: HEExLexer.lex(source)
  defp lex(source), do: ElixirLexer.lex(source)

  defp line(tokens) do
    for [{type, _, _} | _] = run <- Enum.chunk_by(tokens, &class(elem(&1, 0))) do
      text = run |> Enum.map(&elem(&1, 2)) |> IO.chardata_to_string() |> escape()
      if class = class(type), do: [~s(<i class="#{class}">), text, "</i>"], else: text
    end
  end

  defp class(type) do
    name = Atom.to_string(type)
    Enum.find_value(@classes, fn {start, class} -> String.starts_with?(name, start) && class end)
  end

  # Quotes need no escaping in text, and a template is full of them.
  defp escape(text), do: text |> String.replace("&", "&amp;") |> String.replace("<", "&lt;")
end
