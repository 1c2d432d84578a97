defmodule Gallery.Reference do
  @moduledoc "What a page says in words and code, from its module's docs, as ExDoc reads them."

  alias Gallery.Highlight

  @api ["Events", "Commands", "Keys"]

  @doc "A page's summary, highlighted examples, functions, and its docs' other sections."
  @spec of(module()) :: map()
  def of(page) do
    with nil <- :persistent_term.get({__MODULE__, page}, nil) do
      tap(build(page.page()), &:persistent_term.put({__MODULE__, page}, &1))
    end
  end

  @doc "The first paragraph of a page's docs, as Markdown's tree."
  @spec summary(map()) :: list()
  def summary(%{summary: nil} = page), do: inline(moduledoc(page.component || page.live_view))
  def summary(page), do: inline(page.summary)

  defp build(page) do
    {api, prose} = page.component |> sections() |> Enum.split_with(&(&1.title in @api))

    examples =
      for example <- page.examples do
        Map.merge(example, %{lines: Highlight.lines(example.source), note: inline(example.note)})
      end

    %{
      summary: summary(page),
      examples: examples,
      prose: prose,
      functions: functions(page.component),
      api: api
    }
  end

  defp sections(nil), do: []

  defp sections(module) do
    [_summary, rest] = String.split(moduledoc(module) <> "\n\n", "\n\n", parts: 2)

    for text <- String.split("Usage\n" <> rest, ~r/^## /m),
        [title, body] = String.split(text, "\n", parts: 2),
        String.trim(body) != "" do
      id = "docs-" <> String.replace(String.downcase(title), ~r/\W+/, "-")
      %{id: id, title: title, body: parse(body)}
    end
  end

  defp functions(nil), do: []

  defp functions(module) do
    {:docs_v1, _, _, _, _, _, docs} = Code.fetch_docs(module)
    docs = for {{:function, name, 1}, _, _, %{"en" => doc}, _} <- docs, into: %{}, do: {name, doc}

    for {name, %{kind: :def} = it} <- Enum.sort_by(module.__components__(), &elem(&1, 1).line) do
      attrs = for attr <- by_line(it.attrs), attr.name not in [:class, :rest], do: row(attr, "")
      slots = for slot <- by_line(it.slots), slot.name != :inner_block, do: slot_rows(slot)
      %{name: name, doc: inline(docs[name]), rows: attrs ++ List.flatten(slots)}
    end
  end

  defp by_line(list), do: Enum.sort_by(list, & &1.line)

  defp slot_rows(slot) do
    own = for attr <- by_line(slot.attrs), do: row(attr, ":#{slot.name} ")
    [row(Map.put(slot, :type, :slot), ":") | own]
  end

  defp row(%{opts: opts} = attr, prefix) do
    default = if opts[:default] not in [nil, false, [], "", %{}], do: inspect(opts[:default])
    notes = [attr.required && "Required.", attr.doc, default && "Default: `#{default}`."]
    notes = notes |> Enum.filter(& &1) |> Enum.join(" ")
    %{name: "#{prefix}#{attr.name}", type: type(attr), notes: inline(notes)}
  end

  defp type(%{name: name, type: type, opts: opts}) do
    cond do
      String.starts_with?(to_string(name), "on-") -> "event or JS"
      is_list(opts[:values]) -> opts[:values] |> Enum.reject(&is_nil/1) |> Enum.join(" | ")
      match?({:struct, _}, type) -> type |> elem(1) |> Module.split() |> List.last()
      match?({:fun, _}, type) -> "function"
      true -> to_string(type)
    end
  end

  defp moduledoc(module) do
    {:docs_v1, _, _, _, %{"en" => doc}, _, _} = Code.fetch_docs(module)
    doc
  end

  # The first paragraph's content.
  defp inline(nil), do: []

  defp inline(markdown) do
    case markdown |> String.split("\n\n") |> hd() |> parse() do
      [{"p", _, content, _} | _] -> content
      _none -> []
    end
  end

  defp parse(markdown) do
    {_status, tree, _messages} = EarmarkParser.as_ast(markdown, pure_links: false)
    Enum.flat_map(tree, &highlight/1)
  end

  # A block may have both a template and Elixir, in paragraphs of their own.
  defp highlight({"pre", _, [{"code", _, [source], _}], _}) do
    for run <- source |> String.split(~r/\n\n(?=\S)/) |> Enum.chunk_by(&(&1 =~ ~r/\A</)),
        do: {:code, run |> Enum.join("\n\n") |> String.trim() |> Highlight.lines()}
  end

  defp highlight(node), do: [node]
end
