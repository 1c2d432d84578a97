defmodule Gallery.Showcase.Dashboard do
  @moduledoc "Puts the parts together, for the LiveView and for the export."

  use Gallery.Showcase.HTML

  alias Gallery.Showcase.{Dialogs, Figures, Navigation, OrderTable, Report, Seeds}

  @spec live(map()) :: Phoenix.LiveView.Rendered.t()
  def live(assigns) do
    ~H"""
    <.dashboard live?={true} summary={@summary} page={@listing} rows={@streams.orders}>
      <Dialogs.editor :if={@form} id="editor" form={@form} live?={true} />
      <Dialogs.confirm :if={@doomed} id="confirm" order={@doomed} live?={true} />
    </.dashboard>
    """
  end

  @doc "The first page of the seeds, with no LiveView."
  @spec static(map()) :: Phoenix.LiveView.Rendered.t()
  def static(assigns) do
    orders = Enum.reverse(Seeds.orders())
    {rows, listing} = Report.page(orders, nil, 1)

    assigns =
      Map.merge(assigns, %{orders: rows, listing: listing, summary: Report.summary(orders)})

    ~H"""
    <.dashboard
      live?={false}
      summary={@summary}
      page={@listing}
      rows={Enum.map(@orders, &{"orders-#{&1.id}", &1})}
    >
      <Dialogs.editor
        :for={order <- [%Order{} | @orders]}
        id={"editor-#{order.id || "new"}"}
        form={to_form(Order.changeset(order), id: "order-#{order.id || "new"}")}
        live?={false}
      />
      <Dialogs.confirm :for={order <- @orders} id={"confirm-#{order.id}"} order={order} live?={false} />
    </.dashboard>
    """
  end

  defp dashboard(assigns) do
    ~H"""
    <.sidebar_provider class="shop">
      <Navigation.side live?={@live?} status={@page.status} counts={@summary.counts} />
      <.sidebar_inset>
        <div class="shop-header">
          <.sidebar_trigger target="shop-nav" />
          <h1>Dashboard</h1>
          <.badge :if={!@live?} variant="secondary">Static copy: edits are not saved</.badge>
          <div class="shop-tools">
            <Navigation.palette live?={@live?} latest={@summary.latest} />
            <.button id="to-components" size="sm" navigate="/accordion">Components</.button>
          </div>
        </div>
        <div class="shop-body">
          <Figures.stats now={@summary.now} before={@summary.before} />
          <Figures.revenue weeks={@summary.weeks} />
          <div class="shop-heading">
            <h2>{heading(@page.status)}</h2>
            <.button variant="outline" size="sm" phx-click={Actions.edit(@live?, %Order{})}>
              <.glyph name="plus" /> New order
            </.button>
          </div>
          <OrderTable.orders live?={@live?} rows={@rows} page={@page} />
        </div>
        {render_slot(@inner_block)}
        <Navigation.intro live?={@live?} />
        <.toaster />
      </.sidebar_inset>
    </.sidebar_provider>
    """
  end
end
