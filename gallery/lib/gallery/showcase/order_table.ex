defmodule Gallery.Showcase.OrderTable do
  @moduledoc "One page of orders, with a menu on each row."

  use Gallery.Showcase.HTML

  attr :live?, :boolean, required: true
  attr :rows, :any, required: true, doc: "A stream."
  attr :page, :map, required: true

  def orders(assigns) do
    ~H"""
    <.card class="shop-orders">
      <.table aria-label={heading(@page.status)}>
        <.table_header>
          <.table_row>
            <.table_head class="shop-wide">Order</.table_head>
            <.table_head>Customer</.table_head>
            <.table_head class="shop-wider">Email</.table_head>
            <.table_head>Status</.table_head>
            <.table_head class="shop-wide">Date</.table_head>
            <.table_head class="shop-amount">Total</.table_head>
            <.table_head class="shop-menu"><span class="shop-unseen">Actions</span></.table_head>
          </.table_row>
        </.table_header>
        <.table_body id="orders" phx-update="stream">
          <.table_row :for={{id, order} <- @rows} id={id}>
            <.table_cell class="shop-wide shop-quiet">{order.id}</.table_cell>
            <.table_cell class="shop-customer">{order.customer}</.table_cell>
            <.table_cell class="shop-wider shop-quiet">{order.email}</.table_cell>
            <.table_cell>
              <.badge variant="outline" class="shop-status" data-status={order.status}>
                <.glyph name={order.status} />{word(order.status)}
              </.badge>
            </.table_cell>
            <.table_cell class="shop-wide shop-quiet">{day(order.placed_on)}</.table_cell>
            <.table_cell class="shop-amount">{money(order.total)}</.table_cell>
            <.table_cell class="shop-menu">
              <.row_menu id={"#{id}-menu"} order={order} live?={@live?} />
            </.table_cell>
          </.table_row>
        </.table_body>
      </.table>
      <p :if={@page.count == 0} class="shop-empty">No orders here.</p>
    </.card>
    <div :if={@page.count > 0} class="shop-pages">
      <p class="muted" role="status">
        Showing {(@page.number - 1) * @page.size + 1}–{min(@page.number * @page.size, @page.count)} of {@page.count}
      </p>
      <.pagination
        id="order-pages"
        count={@page.count}
        page={@page.number}
        page-size={@page.size}
        {Actions.turn(@live?, @page.status)}
      />
    </div>
    """
  end

  defp row_menu(assigns) do
    ~H"""
    <.dropdown_menu id={@id}>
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
