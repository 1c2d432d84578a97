defmodule Gallery.Pages.Table do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Table, group: "Display"

  def assigns, do: %{invoices: {:stream, for(id <- 1..3, do: %{id: id})}, count: 3}

  def handle_event("add_invoice", _params, socket) do
    socket = update(socket, :count, &(&1 + 1))
    Phoenix.LiveView.stream_insert(socket, :invoices, %{id: socket.assigns.count})
  end

  example :columns, "By columns", "As in a generated Phoenix app. `rows` may be a stream." do
    ~H"""
    <.table
      id="people"
      rows={[%{name: "Ada", role: "Admin"}, %{name: "Grace", role: "Editor"}]}
      row_click={&JS.push("show", value: %{name: &1.name})}
    >
      <:col :let={person} label="Name">{person.name}</:col>
      <:col :let={person} label="Role">{person.role}</:col>
      <:action :let={person}>
        <.link phx-click="remove" phx-value-name={person.name}>Remove</.link>
      </:action>
    </.table>
    """
  end

  example :stream, "From a stream" do
    ~H"""
    <.table>
      <.table_caption>Invoices this month.</.table_caption>
      <.table_header>
        <.table_row>
          <.table_head aria-sort="ascending">Invoice</.table_head><.table_head>Status</.table_head><.table_head>
            Amount
          </.table_head>
        </.table_row>
      </.table_header>
      <.table_body id="invoices" phx-update="stream">
        <.table_row :for={{id, invoice} <- @streams.invoices} id={id}>
          <.table_cell>No. {invoice.id}</.table_cell><.table_cell>
            <.badge variant="secondary">Paid</.badge>
          </.table_cell><.table_cell>€250</.table_cell>
        </.table_row>
      </.table_body>
      <.table_footer>
        <.table_row>
          <.table_cell colspan="2">Total</.table_cell><.table_cell>€{@count * 250}</.table_cell>
        </.table_row>
      </.table_footer>
    </.table>
    <.button variant="outline" phx-click="add_invoice">Add an invoice</.button>
    """
  end
end
