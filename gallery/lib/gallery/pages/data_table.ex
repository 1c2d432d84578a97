defmodule Gallery.Pages.DataTable do
  @moduledoc false
  use Gallery.Page, component: SaladUI.DataTable, group: "Display"

  alias SaladUI.Listing

  @options [
    sortable: [:id, :customer, :due, :total],
    filterable: [:status, :due, :total],
    search: [:customer],
    order: [desc: :id],
    page_size: 5
  ]

  @customers ~w(Alder Birch Cedar Élan Fjord Grove Heath)
  @trades ["Bakery", "Books", "Cycles", "Studio", "Tools"]

  def assigns do
    {log, log_meta} = log_page(1)
    Map.merge(listing(invoices(), %{}), %{log: {:stream, log}, log_meta: log_meta})
  end

  def handle_params(params, socket), do: assign(socket, listing(socket.assigns.all, params))

  def handle_event("delete", selection, %{assigns: %{all: all, params: params}} = socket) do
    doomed = Listing.selected(all, selection, [within: socket.assigns.meta] ++ @options)

    if Listing.more_than_seen?(doomed, selection),
      do: assign(socket, notice: "More invoices match now. None was deleted."),
      else: assign(socket, listing(all -- doomed, params))
  end

  def handle_event("more", _params, socket) do
    {log, meta} = log_page(socket.assigns.log_meta.current_page + 1)
    socket |> Phoenix.LiveView.stream(:log, log) |> assign(log_meta: meta)
  end

  defp listing(all, params) do
    {invoices, meta} = Listing.run(all, params, @options)
    %{all: all, params: params, invoices: invoices, meta: meta, notice: nil}
  end

  defp log_page(page), do: Listing.run(invoices(), %{"page" => page, "page_size" => 10})

  defp invoices do
    for id <- 1..35 do
      %{
        id: id,
        customer: "#{Enum.at(@customers, rem(id, 7))} #{Enum.at(@trades, rem(id, 5))}",
        status: Enum.at(~w(Paid Open Paid Overdue), rem(id, 4)),
        due: Date.add(~D[2026-01-05], id * 3),
        total: rem(id * 377, 900) + 40
      }
    end
  end

  example :basic,
          "Sorted, filtered and paged",
          "The LiveView only loads rows in `handle_params`." do
    ~H"""
    <.data_table
      id="invoices"
      label="Invoices"
      rows={@invoices}
      meta={@meta}
      path="/data-table"
      search={:search}
      page-sizes={[5, 10, 20]}
    >
      <:col label="Customer" field={:customer} sortable />
      <:col label="No." field={:id} sortable hideable hidden />
      <:col
        :let={invoice}
        label="Status"
        field={:status}
        filter="choices"
        options={~w(Open Paid Overdue)}
        hideable
        wide
      >
        <.badge variant={if invoice.status == "Paid", do: "secondary", else: "outline"}>
          {invoice.status}
        </.badge>
      </:col>
      <:col label="Due" field={:due} sortable filter="date" hideable wide />
      <:col :let={invoice} label="Total" field={:total} sortable filter="number" align="end">
        €{invoice.total}
      </:col>
      <:menu>
        <.menu_item on-select="download">Download</.menu_item>
        <.menu_item on-select="duplicate">Duplicate</.menu_item>
      </:menu>
      <:bulk_action on-select="remind">Send a reminder</:bulk_action>
      <:bulk_action on-select="delete" variant="destructive">Delete</:bulk_action>
    </.data_table>
    <p :if={@notice} role="alert">{@notice}</p>
    """
  end

  example :scroll,
          "Rows that load on scroll",
          "A stream, with links and an action on each row." do
    ~H"""
    <.data_table
      id="log"
      class="short-table"
      label="Sent invoices"
      rows={@streams.log}
      meta={@log_meta}
      path="/data-table"
      row-patch={&"/data-table?open=#{&1.id}"}
      on-load-more="more"
      sticky-header
    >
      <:col label="Customer" field={:customer} />
      <:col :let={invoice} label="Total" align="end">€{invoice.total}</:col>
      <:action :let={invoice}>
        <.button variant="ghost" size="sm" phx-click="resend" phx-value-id={invoice.id}>Resend</.button>
      </:action>
    </.data_table>
    """
  end

  example :states, "Loading and empty" do
    ~H"""
    <.data_table id="waiting" label="Payments" rows={[]} loading>
      <:col label="Payer" /><:col label="Amount" align="end" />
    </.data_table>
    <.data_table id="none" label="Refunds" rows={[]}>
      <:col label="Payee" /><:col label="Amount" align="end" />
      <:empty>
        <p>No refunds this month.</p>
      </:empty>
    </.data_table>
    """
  end
end
