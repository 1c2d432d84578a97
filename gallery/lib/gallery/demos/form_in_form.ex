defmodule Gallery.Demos.FormInForm do
  @moduledoc "A dialog adds a missing option and picks it, while the form behind keeps what was typed."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  import SaladUI.JS
  import SaladUI.LiveView

  def mount(_params, _session, socket) do
    {:ok,
     assign(socket,
       customers: ["Alder Books", "Birch Cycles"],
       order: to_form(%{}, as: :order),
       customer: to_form(%{}, as: :customer)
     )}
  end

  def handle_event("validate_order", %{"order" => params}, socket),
    do: {:noreply, assign(socket, order: to_form(params, as: :order))}

  def handle_event("validate_customer", %{"customer" => params}, socket),
    do: {:noreply, assign(socket, customer: to_form(params, as: :customer))}

  def handle_event("add_customer", %{"customer" => %{"name" => name}}, socket) do
    order = Map.put(socket.assigns.order.params, "customer", name)

    {:noreply,
     socket
     |> update(:customers, &Enum.uniq(&1 ++ [name]))
     |> assign(order: to_form(order, as: :order), customer: to_form(%{}, as: :customer))
     |> send_command("new-customer", "close")}
  end

  def render(assigns) do
    ~H"""
    <.form
      for={@order}
      id="order"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate_order"
      phx-submit="validate_order"
    >
      <.input field={@order[:reference]} label="Reference" />
      <.select field={@order[:customer]} label="Customer" options={@customers} />
      <.button
        type="button"
        variant="outline"
        phx-click={dispatch_command("open", to: "#new-customer")}
      >
        New customer
      </.button>
    </.form>
    <.dialog id="new-customer">
      <.dialog_content>
        <.dialog_title>New customer</.dialog_title>
        <.form
          for={@customer}
          id="customer"
          class="grid gap-4"
          phx-change="validate_customer"
          phx-submit="add_customer"
        >
          <.input field={@customer[:name]} label="Name" required />
          <.dialog_footer><.button>Add</.button></.dialog_footer>
        </.form>
      </.dialog_content>
    </.dialog>
    """
  end
end
