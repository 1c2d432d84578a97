defmodule Gallery.Showcase.DashboardLive do
  @moduledoc "The gallery's front page: a shop's orders, kept in step in every open browser."

  use Phoenix.LiveView
  use SaladUI, only: [:toast]

  import SaladUI.LiveView

  alias Gallery.Showcase.{Actions, Dashboard, Order, Orders, Report}

  @impl true
  def mount(_params, _session, socket) do
    if connected?(socket), do: Orders.subscribe()
    {:ok, assign(socket, page_title: "Showcase", form: nil, doomed: nil)}
  end

  @impl true
  def handle_params(params, _uri, socket) do
    {:noreply, socket |> assign(params: params) |> reload() |> draft(params["edit"])}
  end

  @impl true
  def handle_event("new", _params, socket), do: {:noreply, edit(socket, %Order{})}
  def handle_event("edit", %{"id" => id}, socket), do: with_order(socket, id, &edit/2)
  def handle_event("ship", %{"id" => id}, socket), do: with_order(socket, id, &ship/2)
  def handle_event("confirm", %{"id" => id}, socket), do: with_order(socket, id, &confirm/2)
  def handle_event("edited", _params, socket), do: {:noreply, patch_editor(socket, nil)}

  def handle_event("ship_selected", selection, socket) do
    orders = Report.selected(Orders.list(), selection, socket.assigns.meta)

    shipped =
      for %{status: status} = order <- orders,
          status in [:pending, :paid],
          do: Orders.save(order, %{status: :shipped})

    {:noreply,
     socket |> reload() |> toast_success("#{length(shipped)} of #{length(orders)} shipped")}
  end

  def handle_event("validate", %{"order" => params} = all, %{assigns: %{form: form}} = socket) do
    changeset = Order.changeset(base(form, all), params)
    {:noreply, assign(socket, form: to_form(changeset, id: form.id, action: :validate))}
  end

  def handle_event("save", %{"order" => params} = all, %{assigns: %{form: form}} = socket) do
    case Orders.save(base(form, all), params) do
      {:error, %Ecto.Changeset{} = changeset} ->
        {:noreply, assign(socket, form: to_form(changeset, id: form.id))}

      result ->
        {:noreply, socket |> send_command("editor", "close") |> report(result, "saved")}
    end
  end

  def handle_event("delete", _params, %{assigns: %{doomed: order}} = socket) do
    Orders.delete(order)
    {:noreply, report(socket, {:ok, order}, "deleted")}
  end

  def handle_event("reset", _params, socket) do
    Orders.reset()
    {:noreply, socket |> reload() |> toast_success("Sample data restored")}
  end

  @impl true
  def handle_info(:orders_changed, socket), do: {:noreply, reload(socket)}

  @impl true
  def render(assigns), do: Dashboard.live(assigns)

  defp reload(socket) do
    orders = Orders.list()
    {rows, meta} = Report.page(orders, socket.assigns.params)

    socket
    |> assign(meta: meta, summary: Report.summary(orders))
    |> stream(:orders, rows, reset: true)
  end

  # The form carries the version that it was opened at, since a reconnect loses what the view knew.
  defp base(%{data: order}, params), do: Orders.get(order.id, integer(params["version"])) || order

  defp with_order(socket, id, fun) do
    order = Orders.get(id)
    {:noreply, if(order, do: fun.(socket, order), else: gone(socket))}
  end

  defp edit(socket, order),
    do: socket |> patch_editor(order.id || :new) |> send_command("editor", "open")

  # With the order in the URL, a view that mounts again renders the same form, which LiveView
  # then fills with the draft.
  defp patch_editor(%{assigns: %{params: params}} = socket, edit) do
    params = if edit, do: Map.put(params, "edit", edit), else: Map.delete(params, "edit")
    push_patch(socket, to: Actions.path(params), replace: true)
  end

  defp draft(socket, nil), do: assign(socket, form: nil)

  defp draft(socket, edit) do
    case if(edit == "new", do: %Order{}, else: Orders.get(integer(edit))) do
      nil ->
        socket |> assign(form: nil) |> gone()

      order ->
        assign(socket, form: to_form(Order.changeset(order), id: "order-#{order.id || "new"}"))
    end
  end

  defp integer(param) do
    case Ecto.Type.cast(:integer, param) do
      {:ok, number} -> number
      :error -> nil
    end
  end

  defp ship(socket, order), do: report(socket, Orders.save(order, %{status: :shipped}), "shipped")

  defp confirm(socket, order),
    do: socket |> assign(doomed: order) |> send_command("confirm", "open")

  defp report(socket, {:ok, order}, verb),
    do: socket |> reload() |> toast_success("Order #{order.id} #{verb}")

  defp report(socket, {:error, :deleted}, _verb), do: gone(socket)

  defp gone(socket), do: toast_error(socket, "Someone else has deleted this order")
end
