defmodule Gallery.PageHTML do
  @moduledoc "A page: its examples with their source, its attrs and the event log."

  use Phoenix.Component

  @spec page(map()) :: Phoenix.LiveView.Rendered.t()
  def page(assigns) do
    ~H"""
    <div class="gallery-page">
      <Gallery.Layout.nav current={@page} />
      <main>
        <h1>{@page.page().title}</h1>
        <p class="gallery-lead"><.prose text={summary(@page.page())} /></p>
        <section :for={example <- @page.page().examples} class="gallery-example">
          <h2>{example.title}</h2>
          <p :if={example.note}><.prose text={example.note} /></p>
          <div class="gallery-preview" data-example={example.id}>
            {apply(@page, :"example_#{example.id}", [assigns])}
          </div>
          <details>
            <summary>HEEx</summary>
            <pre dir="ltr"><code>{example.source}</code></pre>
          </details>
        </section>
        <.attrs :for={{name, attrs} <- functions(@page.page().component)} name={name} attrs={attrs} />
      </main>
      <.log entries={@log} />
    </div>
    """
  end

  defp attrs(assigns) do
    ~H"""
    <section class="gallery-attrs">
      <h2><code dir="ltr">&lt;.{@name}&gt;</code></h2>
      <table :if={@attrs != []}>
        <thead>
          <tr>
            <th>Attr</th>
            <th>Type</th>
            <th>Notes</th>
          </tr>
        </thead>
        <tbody>
          <tr :for={attr <- @attrs}>
            <td><code>{attr.name}</code></td>
            <td>{type(attr)}</td>
            <td><.prose text={notes(attr)} /></td>
          </tr>
        </tbody>
      </table>
      <p :if={@attrs == []}>Takes <code>class</code> and global attributes.</p>
    </section>
    """
  end

  defp log(assigns) do
    ~H"""
    <aside class="gallery-log" aria-label="Events">
      <h2>Events on the server</h2>
      <p :if={@entries == nil}>This page has no LiveView, so nothing is sent.</p>
      <p :if={@entries == []}>Use an example, and what it sends shows here.</p>
      <ol :if={@entries} id="event-log" dir="ltr">
        <li :for={{event, params} <- @entries}><b>{event}</b> <code>{params}</code></li>
      </ol>
    </aside>
    """
  end

  # Text in backticks is code.
  defp prose(assigns) do
    ~H"""
    <%= for {text, index} <- Enum.with_index(String.split(@text, "`")) do %><%= if rem(index, 2) == 1 do %><code>{text}</code><% else %>{text}<% end %><% end %>
    """noformat
  end

  defp summary(%{summary: nil, component: module}) do
    {:docs_v1, _, _, _, %{"en" => doc}, _, _} = Code.fetch_docs(module)
    doc |> String.split("\n\n") |> hd()
  end

  defp summary(page), do: page.summary

  defp functions(nil), do: []

  defp functions(module) do
    for {name, %{kind: :def, attrs: attrs}} <-
          Enum.sort_by(module.__components__(), &elem(&1, 1).line) do
      {name, attrs |> Enum.reject(&(&1.name in [:class, :rest])) |> Enum.sort_by(& &1.line)}
    end
  end

  defp type(%{name: name, type: type, opts: opts}) do
    cond do
      String.starts_with?(to_string(name), "on-") -> "event or JS"
      is_list(opts[:values]) -> Enum.map_join(opts[:values], " | ", &to_string/1)
      match?({:struct, _}, type) -> type |> elem(1) |> Module.split() |> List.last()
      true -> to_string(type)
    end
  end

  defp notes(%{doc: doc, required: required, opts: opts}) do
    default =
      if opts[:default] not in [nil, false, [], ""], do: "Default: `#{inspect(opts[:default])}`."

    [required && "Required.", doc, default] |> Enum.filter(& &1) |> Enum.join(" ")
  end
end
