defmodule Gallery.Demos.UrlDialog do
  @moduledoc "A link opens it and Back closes it. A reload, a reconnect and a shared URL keep it open."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  alias Phoenix.LiveView.JS

  @orders [
    %{id: 1041, summary: "Two lemon trees, on their way to Lisbon."},
    %{id: 1042, summary: "A crate of basil, packed for Oslo."}
  ]

  def mount(_params, _session, socket), do: {:ok, assign(socket, orders: @orders, order: nil)}

  # The last order stays, so that the dialog is not empty while it fades out.
  def handle_params(params, _uri, socket) do
    order = Enum.find(socket.assigns.orders, &(to_string(&1.id) == params["order"]))
    {:noreply, assign(socket, open: order != nil, order: order || socket.assigns.order)}
  end

  def render(assigns) do
    ~H"""
    <.button :for={order <- @orders} variant="outline" patch={"/url-dialog?order=#{order.id}"}>
      Order {order.id}
    </.button>
    <.dialog id="order" open={@open} on-close={JS.patch("/url-dialog")}>
      <.dialog_content>
        <.dialog_header :if={@order}>
          <.dialog_title>Order {@order.id}</.dialog_title>
          <.dialog_description>{@order.summary}</.dialog_description>
        </.dialog_header>
      </.dialog_content>
    </.dialog>
    """
  end
end
