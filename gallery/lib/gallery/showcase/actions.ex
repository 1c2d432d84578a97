defmodule Gallery.Showcase.Actions do
  @moduledoc """
  What the controls do. Each function first takes whether there is a LiveView: the export has none,
  so there each row has its own dialogs, and what needs the server says so.
  """

  import SaladUI.JS
  import SaladUI.Toast, only: [toast_info: 3]

  alias Gallery.Showcase.Order
  alias Phoenix.LiveView.JS

  @spec edit(boolean(), Order.t()) :: JS.t()
  def edit(true, %Order{id: nil}), do: JS.push("new")
  def edit(true, order), do: JS.push("edit", value: %{id: order.id})
  def edit(false, order), do: dispatch_command("open", to: "#editor-#{order.id || "new"}")

  @spec confirm(boolean(), Order.t()) :: JS.t()
  def confirm(true, order), do: JS.push("confirm", value: %{id: order.id})
  def confirm(false, order), do: dispatch_command("open", to: "#confirm-#{order.id}")

  @spec push(boolean(), String.t(), map()) :: JS.t()
  def push(live?, event, value \\ %{})
  def push(true, event, value), do: JS.push(event, value: value)
  def push(false, _event, _value), do: needs_server()

  @doc "The attrs of a link to the orders with a status."
  @spec filter(boolean(), atom()) :: keyword()
  def filter(true, nil), do: [patch: "/"]

  def filter(true, status),
    do: [patch: path(%{filters: %{0 => %{field: :status, op: :in, value: [status]}}})]

  def filter(false, _status), do: ["phx-click": needs_server()]

  @spec needs_server(JS.t()) :: JS.t()
  def needs_server(js \\ %JS{}) do
    toast_info(js, "This needs the server",
      id: "static",
      description:
        "Edits are not saved in this static copy. Run mix gallery.serve for the live app."
    )
  end

  @spec path(map()) :: String.t()
  def path(params), do: String.trim_trailing("/?" <> Plug.Conn.Query.encode(params), "?")
end
