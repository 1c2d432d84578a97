defmodule Gallery.Showcase.Dashboard do
  @moduledoc "Puts the parts together, for the LiveView and for the export."

  use Gallery.Showcase.HTML

  alias Gallery.Showcase.{Dialogs, Figures, InvoiceForm, Navigation, OrderTable, Report, Seeds}

  @spec live(map()) :: Phoenix.LiveView.Rendered.t()
  def live(assigns) do
    ~H"""
    <.dashboard live?={true} summary={@summary} meta={@meta} rows={@streams.orders}>
      <Dialogs.editor :if={@form} id="editor" form={@form} live?={true} />
      <Dialogs.confirm :if={@doomed} id="confirm" order={@doomed} live?={true} />
      <.live_component module={InvoiceForm} id="invoice" />
    </.dashboard>
    """
  end

  @doc "The first page of the seeds, with no LiveView."
  @spec static(map()) :: Phoenix.LiveView.Rendered.t()
  def static(assigns) do
    orders = Enum.reverse(Seeds.orders())
    {rows, meta} = Report.page(orders, %{})

    assigns =
      Map.merge(assigns, %{
        orders: rows,
        meta: meta,
        invoice: InvoiceForm.static(orders),
        summary: Report.summary(orders)
      })

    ~H"""
    <.dashboard
      live?={false}
      summary={@summary}
      meta={@meta}
      rows={Enum.map(@orders, &{"orders-#{&1.id}", &1})}
    >
      <Dialogs.editor
        :for={order <- [%Order{} | @orders]}
        id={"editor-#{order.id || "new"}"}
        form={to_form(Order.changeset(order), id: "order-#{order.id || "new"}")}
        live?={false}
      />
      <Dialogs.confirm :for={order <- @orders} id={"confirm-#{order.id}"} order={order} live?={false} />
      <InvoiceForm.render {@invoice} />
    </.dashboard>
    """
  end

  defp dashboard(assigns) do
    ~H"""
    <.sidebar_provider class="shop">
      <Navigation.side live?={@live?} status={Report.status(@meta)} counts={@summary.counts} />
      <.sidebar_inset>
        <div class="shop-header">
          <.sidebar_trigger target="shop-nav" />
          <h1>Dashboard</h1>
          <.badge :if={!@live?} variant="secondary">
            Static copy: lists and edits need the server
          </.badge>
          <div class="shop-tools">
            <Navigation.palette live?={@live?} latest={@summary.latest} />
            <.button id="to-components" size="sm" navigate="/accordion">Components</.button>
          </div>
        </div>
        <div class="shop-body">
          <Figures.stats now={@summary.now} before={@summary.before} />
          <Figures.revenue weeks={@summary.weeks} />
          <div class="shop-heading">
            <h2>{heading(Report.status(@meta))}</h2>
            <.button_group aria-label="Create">
              <.button variant="outline" size="sm" phx-click={Actions.edit(@live?, %Order{})}>
                <.glyph name="plus" /> New order
              </.button>
              <.button
                variant="outline"
                size="sm"
                phx-click={dispatch_command("open", to: "#invoicing")}
              >New invoice</.button>
            </.button_group>
          </div>
          <OrderTable.orders live?={@live?} rows={@rows} meta={@meta} />
        </div>
        {render_slot(@inner_block)}
        <Navigation.intro live?={@live?} />
        <.toaster stacked />
      </.sidebar_inset>
    </.sidebar_provider>
    """
  end
end
