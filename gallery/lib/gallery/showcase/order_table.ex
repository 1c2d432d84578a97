defmodule Gallery.Showcase.OrderTable do
  @moduledoc "The list of orders."

  use Gallery.Showcase.HTML

  attr :live?, :boolean, required: true
  attr :rows, :any, required: true, doc: "A stream."
  attr :meta, SaladUI.Listing, required: true

  def orders(assigns) do
    ~H"""
    <.data_table
      id="orders"
      label="Orders"
      rows={@rows}
      meta={@meta}
      path="/"
      search={:search}
      search-label="Search the orders"
    >
      <:col label="Customer" field={:customer} sortable />
      <:col label="Order" field={:id} sortable hideable wide class="shop-quiet" />
      <:col label="Email" field={:email} hideable hidden class="shop-quiet" />
      <:col
        :let={order}
        label="Status"
        field={:status}
        filter="choices"
        options={options(:status)}
        wide
      >
        <.badge variant="outline" class="shop-status" data-status={order.status}>
          <.glyph name={order.status} />{word(order.status)}
        </.badge>
      </:col>
      <:col
        :let={order}
        label="Date"
        field={:placed_on}
        sortable
        filter="date"
        hideable
        wide
        class="shop-quiet"
      >
        {day(order.placed_on)}
      </:col>
      <:col :let={order} label="Total" field={:total} sortable filter="number" align="end">
        {money(order.total)}
      </:col>
      <:action :let={order}><.row_menu order={order} live?={@live?} /></:action>
      <:bulk_action on-select={Actions.push(@live?, "ship_selected")}>Mark as shipped</:bulk_action>
      <:empty>
        <.empty title="No orders here" description="Change the filters, or add an order." />
      </:empty>
    </.data_table>
    """
  end

  defp row_menu(assigns) do
    ~H"""
    <.dropdown_menu id={"orders-#{@order.id}-menu"}>
      <.dropdown_menu_trigger>
        <.button variant="ghost" size="icon" aria-label={"Actions for order #{@order.id}"}>
          <.glyph name="more" />
        </.button>
      </.dropdown_menu_trigger>
      <.dropdown_menu_content align="end">
        <.dropdown_menu_item phx-click={Actions.edit(@live?, @order)}>
          <.glyph name="edit" /> Edit
        </.dropdown_menu_item>
        <.dropdown_menu_item
          phx-click={Actions.push(@live?, "ship", %{id: @order.id})}
          disabled={@order.status in [:shipped, :refunded]}
        >
          <.glyph name="shipped" /> Mark as shipped
        </.dropdown_menu_item>
        <.dropdown_menu_separator />
        <.dropdown_menu_item variant="destructive" phx-click={Actions.confirm(@live?, @order)}>
          <.glyph name="delete" /> Delete
        </.dropdown_menu_item>
      </.dropdown_menu_content>
    </.dropdown_menu>
    """
  end
end
