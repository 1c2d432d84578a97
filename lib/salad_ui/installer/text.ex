defmodule SaladUI.Installer.Text do
  @moduledoc false
  # Edits are made on text with LF and no BOM, and written back in the file's own form.

  @bom "\uFEFF"

  @spec decode(binary()) :: binary()
  def decode(@bom <> rest), do: decode(rest)
  def decode(bytes), do: String.replace(bytes, line_end(bytes), "\n")

  @spec encode(binary(), binary() | nil) :: binary()
  def encode(text, nil), do: text
  def encode(text, @bom <> original), do: @bom <> encode(text, original)
  def encode(text, original), do: String.replace(text, "\n", line_end(original))

  # A file with mixed line ends keeps each as it is.
  defp line_end(bytes) do
    cond do
      not String.contains?(bytes, "\r") or bytes =~ ~r/(?<!\r)\n/ -> "\n"
      String.contains?(bytes, "\r\n") -> "\r\n"
      true -> "\r"
    end
  end

  @doc "Replaces `length` bytes at a byte offset."
  @spec splice(binary(), non_neg_integer(), non_neg_integer(), binary()) :: binary()
  def splice(text, at, length \\ 0, new) do
    binary_part(text, 0, at) <> new <> binary_slice(text, (at + length)..-1//1)
  end

  @doc "Inserts whole lines at an offset that is the start of a line or the end of the text."
  @spec insert_lines(binary(), non_neg_integer(), [String.t()]) :: binary()
  def insert_lines(text, at, lines) do
    break = if at > 0 and lines != [] and :binary.at(text, at - 1) != ?\n, do: "\n", else: ""
    splice(text, at, break <> Enum.map_join(lines, &(&1 <> "\n")))
  end

  @doc "The `{offset, length}` of every match."
  @spec find(binary(), Regex.t()) :: [{non_neg_integer(), non_neg_integer()}]
  def find(text, regex),
    do: List.flatten(Regex.scan(regex, text, return: :index, capture: :first))

  @doc "As many spaces as the text has bytes, so that offsets stay valid."
  @spec blank(binary()) :: binary()
  def blank(text), do: String.duplicate(" ", byte_size(text))

  @doc "The path of `target` as the file `from` would import it."
  @spec relative(Path.t(), Path.t()) :: String.t()
  def relative(target, from) do
    {target, dir} = {Path.split(target), Path.split(Path.dirname(from))}
    shared = target |> Enum.zip(dir) |> Enum.take_while(fn {a, b} -> a == b end) |> length()
    up = with [] <- List.duplicate("..", length(dir) - shared), do: ["."]
    Enum.join(up ++ Enum.drop(target, shared), "/")
  end

  @doc "The files below `dir` that match a pattern, whatever characters `dir` has."
  @spec files(Path.t(), String.t()) :: [Path.t()]
  def files(dir, pattern) do
    dir
    |> String.replace(~r/[\[\]{}*?]/, "\\\\\\0")
    |> Path.join(pattern)
    |> Path.wildcard()
    |> Enum.filter(&File.regular?/1)
  end

  @doc "The syntax tree of Elixir source, or `nil` if it has none."
  @spec parse(binary()) :: Macro.t()
  def parse(text) do
    with true <- String.valid?(text),
         {{:ok, ast}, _warnings} <-
           Code.with_diagnostics(fn -> Code.string_to_quoted(text, token_metadata: true) end) do
      ast
    else
      _ -> nil
    end
  end

  @doc "Elixir source as `mix format` leaves it in a Phoenix app."
  @spec format(binary(), keyword()) :: binary()
  def format(source, opts \\ []) do
    opts = [locals_without_parens: [attr: :*, slot: :*, embed_templates: :*]] ++ opts
    IO.iodata_to_binary([Code.format_string!(source, opts), "\n"])
  end

  @doc "A file that passed `mix format --check-formatted` as `old` still does as `new`."
  @spec keep_formatted(binary(), binary()) :: binary()
  def keep_formatted(new, old), do: if(format(old) == old, do: format(new), else: new)

  @doc "Paths as an indented list for the user."
  @spec list_paths([Path.t()]) :: String.t()
  def list_paths(paths), do: Enum.map_join(paths, "\n", &"    #{Path.relative_to_cwd(&1)}")

  @doc "Ends the task if any of these files is in UTF-16, and names them."
  @spec refuse_utf16!([Path.t()]) :: []
  def refuse_utf16!(paths) do
    with [_ | _] = found <- Enum.filter(paths, &utf16?/1) do
      Mix.raise("""
      Nothing was changed, since these files are in UTF-16. Save them as UTF-8, and run this again.

      #{list_paths(found)}\
      """)
    end
  end

  # It starts with a byte-order mark, or with an ASCII character in two bytes.
  defp utf16?(path) do
    case File.read(path) do
      {:ok, <<a, b, _::binary>>} -> 0 in [a, b] or {a, b} in [{0xFF, 0xFE}, {0xFE, 0xFF}]
      _ -> false
    end
  end

  @spec read!(Path.t()) :: binary()
  def read!(path), do: path |> File.read!() |> decode()
end
