defmodule Gallery.Pages.Accordion do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Accordion, group: "Display"

  import Phoenix.LiveView, only: [stream_insert: 4, stream_delete: 3]

  def assigns, do: %{orders: {:stream, for(id <- 3..1//-1, do: %{id: id})}, last_order: 3}

  def handle_event("add_order", _params, socket) do
    id = socket.assigns.last_order + 1
    socket |> assign(last_order: id) |> stream_insert(:orders, %{id: id}, at: 0)
  end

  def handle_event("ship_order", %{"id" => id}, socket) do
    stream_delete(socket, :orders, %{id: id})
  end

  example :basic, "One at a time" do
    ~H"""
    <.accordion id="faq" default-value="shipping" on-value-changed="faq_changed">
      <.accordion_item value="shipping">
        <.accordion_trigger>When will my order arrive?</.accordion_trigger>
        <.accordion_content open>Within three working days, with a tracking link.</.accordion_content>
      </.accordion_item>
      <.accordion_item value="returns">
        <.accordion_trigger>Can I send it back?</.accordion_trigger>
        <.accordion_content>Yes, free of charge, for thirty days.</.accordion_content>
      </.accordion_item>
      <.accordion_item value="gift cards" disabled>
        <.accordion_trigger>Do you sell gift cards?</.accordion_trigger>
        <.accordion_content>Not yet.</.accordion_content>
      </.accordion_item>
      <.accordion_item value="help & support">
        <.accordion_trigger>How do I reach you?</.accordion_trigger>
        <.accordion_content>Reply to any of our emails.</.accordion_content>
      </.accordion_item>
    </.accordion>
    """
  end

  example :multiple, "Several at a time" do
    ~H"""
    <.accordion id="specs" type="multiple" on-value-changed="specs_changed">
      <.accordion_item value="size">
        <.accordion_trigger>Size</.accordion_trigger>
        <.accordion_content>120 × 60 × 74 cm.</.accordion_content>
      </.accordion_item>
      <.accordion_item value="materials">
        <.accordion_trigger>Materials</.accordion_trigger>
        <.accordion_content>Solid oak, oiled by hand.</.accordion_content>
      </.accordion_item>
    </.accordion>
    """
  end

  example :stream, "From a stream", "The open item stays open as others come and go." do
    ~H"""
    <.accordion id="orders" phx-update="stream">
      <.accordion_item :for={{id, order} <- @streams.orders} id={id} value={order.id}>
        <.accordion_trigger>Order {order.id}</.accordion_trigger>
        <.accordion_content>
          <.button size="sm" variant="secondary" phx-click="ship_order" phx-value-id={order.id}>
            Ship order {order.id}
          </.button>
        </.accordion_content>
      </.accordion_item>
    </.accordion>
    <.button variant="outline" phx-click="add_order">Add an order</.button>
    """
  end

  example :horizontal, "Horizontal" do
    ~H"""
    <.accordion id="seasons" orientation="horizontal" default-value="Spring" collapsible={false}>
      <.accordion_item :for={season <- ~w(Spring Summer Autumn)} value={season}>
        <.accordion_trigger>{season}</.accordion_trigger>
        <.accordion_content>What to plant in {season}.</.accordion_content>
      </.accordion_item>
    </.accordion>
    """
  end

  example :one_tag, "In one tag" do
    ~H"""
    <.accordion id="help" class="w-full max-w-sm">
      <:item value="refunds" title="Can I get a refund?">Within 30 days.</:item>
      <:item value="export" title="Can I export my data?">At any time, as CSV.</:item>
    </.accordion>
    """
  end
end
