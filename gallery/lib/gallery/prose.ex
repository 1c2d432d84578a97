defmodule Gallery.Prose do
  @moduledoc "Renders the Markdown and the code that `Gallery.Reference` has read."

  @classes %{
    "table" => "salad-table",
    "tr" => "salad-table-row",
    "th" => "salad-table-head",
    "td" => "salad-table-cell"
  }

  @doc "The HTML of Markdown's tree."
  @spec markdown(list()) :: Phoenix.HTML.safe()
  def markdown(tree), do: {:safe, Enum.map(tree, &html/1)}

  @doc "The HTML of highlighted lines."
  @spec code([Phoenix.HTML.safe()]) :: Phoenix.HTML.safe()
  def code(lines) do
    text = Enum.map_intersperse(lines, "\n", &Phoenix.HTML.safe_to_string/1)
    {:safe, [~s(<pre class="gallery-code" dir="ltr"><code>), text, "</code></pre>"]}
  end

  defp html(text) when is_binary(text), do: Plug.HTML.html_escape(text)
  defp html({:code, lines}), do: Phoenix.HTML.safe_to_string(code(lines))

  # The guides are not in the gallery, so a link to one is left as text.
  defp html({"a", attrs, content, _meta}) do
    case List.keyfind(attrs, "href", 0) do
      {_, "https://" <> _ = url} -> element("a", [href: url], content)
      _guide -> Enum.map(content, &html/1)
    end
  end

  defp html({"code", _attrs, content, _meta}), do: element("code", [dir: "ltr"], content)
  defp html({tag, _attrs, content, _meta}), do: element(tag, classes(tag), content)

  defp classes(tag), do: if(class = @classes[tag], do: [class: class], else: [])

  defp element(tag, attrs, content) do
    {:safe, attrs} = Phoenix.HTML.attributes_escape(attrs)
    ["<", tag, attrs, ">", Enum.map(content, &html/1), "</", tag, ">"]
  end
end
