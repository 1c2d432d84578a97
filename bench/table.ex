defmodule Bench.Table do
  @moduledoc "1,000 rows with a checkbox and a menu each: a data table, or a plain one with buttons."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  @impl true
  def mount(params, _session, socket) do
    rows = for id <- 1..1000, do: %{id: id, name: "Customer #{id}", status: "Open", total: id * 7}
    {:ok, assign(socket, plain: params["kind"] == "plain", rows: rows)}
  end

  @impl true
  def render(%{plain: true} = assigns) do
    ~H"""
    <table>
      <tbody>
        <tr :for={row <- @rows} id={"row-#{row.id}"}>
          <td><input type="checkbox" aria-label="Select row" /></td>
          <th scope="row">{row.name}</th>
          <td>{row.status}</td>
          <td>{row.total}</td>
          <td><button type="button" phx-click="menu" phx-value-id={row.id}>…</button></td>
        </tr>
      </tbody>
    </table>
    """
  end

  def render(assigns) do
    ~H"""
    <.data_table id="orders" label="Orders" rows={@rows}>
      <:col label="Name" field={:name} />
      <:col label="Status" field={:status} />
      <:col label="Total" field={:total} />
      <:menu>
        <.menu_item on-select="edit">Edit</.menu_item>
        <.menu_item on-select="delete">Delete</.menu_item>
      </:menu>
      <:bulk_action on-select="delete">Delete</:bulk_action>
    </.data_table>
    """
  end
end
