defmodule Gallery.Pages.Components do
  @moduledoc false
  use Gallery.Page,
    group: "Overview",
    summary: "Import them with `use SaladUI`, or make any of them your own with `mix salad.add`."

  import Gallery.Sketch

  def content(assigns) do
    ~H"""
    <section :for={{group, pages} <- components()} class="gallery-index">
      <h2>
        {group}
        <.badge variant="secondary">{length(pages)}</.badge>
      </h2>
      <ul>
        <li :for={page <- pages}>
          <.link navigate={"/#{page.name}"}><.sketch name={page.name} />{page.title}</.link>
        </li>
      </ul>
    </section>
    """
  end

  defp components do
    for {group, pages} <- Gallery.Layout.sections(),
        pages = for(page <- pages, page.page().component, do: page.page()),
        pages != [],
        do: {group, pages}
  end
end
