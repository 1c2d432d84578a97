defmodule Gallery.PageHTML do
  @moduledoc "A page: its examples with their source, its reference and the event log."

  use Phoenix.Component
  use SaladUI, names: "0.2"

  import Gallery.Prose

  alias Gallery.Reference

  # Source of up to this many lines shows whole. Of a longer one, the first three show.
  @short 5

  @spec page(map()) :: Phoenix.LiveView.Rendered.t()
  def page(assigns) do
    ~H"""
    <div class="gallery-page">
      <main>
        <.heading page={@page} live={@log != nil} />
        {if function_exported?(@page, :content, 1), do: @page.content(%{})}
        <section
          :for={example <- Reference.of(@page).examples}
          id={"example-#{example.id}"}
          class="gallery-example"
        >
          <h2 :if={example.title}>{example.title}</h2>
          <p :if={example.note != []}>{markdown(example.note)}</p>
          <div class="gallery-preview" data-example={example.id}>
            {apply(@page, :"example_#{example.id}", [assigns])}
          </div>
          <.source example={example} />
          <p :if={@page.page().live_view}>
            That is the whole LiveView. Classes such as <code>stack</code> stand for your own.
          </p>
        </section>
        <.reference :if={@page.page().component} docs={Reference.of(@page)} />
        <.neighbours page={@page} />
      </main>
      <aside :if={@page.page().examples != []} class="gallery-rail" aria-label="About this page">
        <.contents :if={!@page.page().live_view} docs={Reference.of(@page)} />
        <.log entries={@log} />
      </aside>
    </div>
    """
  end

  defp heading(assigns) do
    assigns = assign(assigns, assigns.page.page())

    ~H"""
    <p class="gallery-group">{@group}</p>
    <h1>{@title}</h1>
    <p class="gallery-lead">{markdown(Reference.of(@page).summary)}</p>
    <.clipboard
      :if={@component}
      id="gallery-add"
      class="gallery-add"
      dir="ltr"
      value={"mix salad.add #{@name}"}
    >
      <code>mix salad.add {@name}</code>
    </.clipboard>
    <.alert :if={@live_view && !@live} class="gallery-notice" role="note">
      <.alert_description>
        This copy has no server. The components work, but the LiveView below is not running.
      </.alert_description>
    </.alert>
    """
  end

  defp source(assigns) do
    assigns = assign(assigns, short: length(assigns.example.lines) <= @short)

    ~H"""
    <div class="gallery-source" dir="ltr">
      <.clipboard
        id={"gallery-copy-#{@example.id}"}
        class="gallery-copy"
        value={@example.source}
        phx-no-format
      ><span class="gallery-unseen">Copy the source</span></.clipboard>
      {if @short, do: code(@example.lines)}
      <.collapsible :if={!@short} id={"gallery-source-#{@example.id}"}>
        <div class="gallery-peek" aria-hidden="true">{code(Enum.take(@example.lines, 3))}</div>
        <.collapsible_content>{code(@example.lines)}</.collapsible_content>
        <.collapsible_trigger>
          <.button variant="outline" size="sm">Source</.button>
        </.collapsible_trigger>
      </.collapsible>
    </div>
    """
  end

  defp reference(assigns) do
    ~H"""
    <.section :for={section <- @docs.prose} {section} />
    <section id="docs-attrs" class="gallery-docs gallery-attrs">
      <h2>Attrs</h2>
      <p>Beside these, a part takes <code>class</code> and global attributes.</p>
      <%= for function <- @docs.functions do %>
        <h3><code dir="ltr">&lt;.{function.name}&gt;</code></h3>
        <p :if={function.doc != []}>{markdown(function.doc)}</p>
        <.table
          :if={function.rows != []}
          rows={function.rows}
          aria-label={"Attrs of #{function.name}"}
        >
          <:col :let={row} label="Attr"><code dir="ltr">{row.name}</code></:col>
          <:col :let={row} label="Type">{row.type}</:col>
          <:col :let={row} label="Notes">{markdown(row.notes)}</:col>
        </.table>
      <% end %>
    </section>
    <.section :for={section <- @docs.api} {section} />
    """
  end

  defp section(assigns) do
    ~H"""
    <section id={@id} class="gallery-docs">
      <h2>{@title}</h2>
      {markdown(@body)}
    </section>
    """
  end

  defp neighbours(%{page: page} = assigns) do
    pages = Enum.flat_map(Gallery.Layout.sections(), &elem(&1, 1))
    {earlier, [^page | later]} = Enum.split_while(pages, &(&1 != page))
    assigns = assign(assigns, links: [prev: List.last(earlier), next: List.first(later)])

    ~H"""
    <nav class="gallery-neighbours" aria-label="Neighbouring pages">
      <.button
        :for={{rel, page} <- @links}
        :if={page}
        variant="secondary"
        size="sm"
        navigate={"/#{page.page().name}"}
        rel={rel}
      >
        {page.page().title}
      </.button>
    </nav>
    """
  end

  defp contents(%{docs: docs} = assigns) do
    examples = for it <- docs.examples, do: %{id: "example-#{it.id}", title: it.title}
    attrs = if docs.functions == [], do: [], else: [%{id: "docs-attrs", title: "Attrs"}]
    assigns = assign(assigns, entries: examples ++ docs.prose ++ attrs ++ docs.api)

    ~H"""
    <nav class="gallery-contents" aria-label="On this page">
      <h2>On this page</h2>
      <a :for={entry <- @entries} href={"##{entry.id}"}>{entry.title}</a>
    </nav>
    """
  end

  defp log(assigns) do
    ~H"""
    <div class="gallery-log">
      <h2>Events on the server</h2>
      <p :if={@entries == nil}>This page has no LiveView, so nothing is sent.</p>
      <p :if={@entries == []}>Use an example, and what it sends shows here.</p>
      <ol :if={@entries} id="event-log" dir="ltr">
        <li :for={{event, params} <- @entries}><b>{event}</b> <code>{params}</code></li>
      </ol>
    </div>
    """
  end
end
