defmodule SaladUI.TableFooter do
  @moduledoc false
  # What is below a data table: which rows it shows, and the way to the others.

  use Phoenix.Component

  import SaladUI.Button
  import SaladUI.Pagination
  import SaladUI.Select, only: [select: 1]
  import SaladUI.Text

  alias SaladUI.TableQuery

  attr :id, :string, required: true
  attr :label, :string, required: true
  attr :query, TableQuery, required: true
  attr :sizes, :list, required: true
  attr :more, :any, required: true, doc: "The handler that loads more rows, in place of pages."
  attr :target, :any, required: true

  def footer(assigns) do
    ~H"""
    <div class="salad-data-table-footer">
      <p class="salad-data-table-range" role="status">{range(@query, @more)}</p>
      <.select
        :if={@sizes != []}
        id={"#{@id}-size"}
        class="salad-data-table-size"
        form={"#{@id}-filters"}
        name={TableQuery.size_param(@query)}
        value={@query.size}
        options={sizes(@sizes, @query.size)}
        aria-label={t("Rows per page")}
      />
      <.button
        :if={@more && @query.next}
        type="button"
        variant="outline"
        phx-click={@more}
        phx-target={@target}
      >
        {t("Load more")}
      </.button>
      <.pages :if={!@more} query={@query} label={t("Pages of %{name}", name: @label)} />
    </div>
    """
  end

  defp pages(%{query: %{total: nil}} = assigns) do
    ~H"""
    <.pagination aria-label={@label}>
      <.pagination_content>
        <.pagination_item><.pagination_previous {way(@query, :previous)} /></.pagination_item>
        <.pagination_item><.pagination_next {way(@query, :next)} /></.pagination_item>
      </.pagination_content>
    </.pagination>
    """
  end

  defp pages(%{query: query} = assigns) do
    assigns = assign(assigns, count: query.total + TableQuery.shortfall(query))

    ~H"""
    <.pagination
      :if={@query.size && (@query.total > @query.size or @query.page > 1)}
      aria-label={@label}
      count={@count}
      page={@query.page}
      page-size={@query.size}
      patch={&TableQuery.page_url(@query, &1)}
    />
    """
  end

  defp way(query, side) do
    if url = TableQuery.cursor_url(query, side), do: [patch: url], else: [disabled: true]
  end

  defp sizes(sizes, current) do
    for size <- Enum.sort(Enum.uniq(List.wrap(current) ++ sizes)),
        do: {t("%{size} per page", size: size), size}
  end

  defp range(%{total: nil}, _more), do: nil

  defp range(%{total: total, page: page, size: size} = query, nil) when is_integer(size) do
    offset = query.offset || (page - 1) * size

    if offset < total and (offset > 0 or total > size) do
      t("%{from}–%{to} of %{total}",
        from: offset + 1,
        to: min(offset + size, total),
        total: total
      )
    else
      count(total)
    end
  end

  defp range(%{total: total}, _more), do: count(total)

  defp count(total), do: t_plural("%{count} row", "%{count} rows", total)
end
