defmodule Gallery.PageLive do
  @moduledoc "Runs a page, and logs the events that it receives."

  use Phoenix.LiveView

  @log_length 20

  @impl true
  def mount(params, _session, socket) do
    page = Gallery.page!(params["name"])
    socket = assign(socket, page: page, page_title: page.page().title, log: [])
    {:ok, Gallery.Page.mount(socket, page)}
  end

  @impl true
  def handle_params(params, _uri, socket) do
    {:noreply, socket.assigns.page.handle_params(params, socket)}
  end

  @impl true
  def handle_event(event, params, socket) do
    socket = update(socket, :log, &Enum.take([{event, inspect(params)} | &1], @log_length))
    {:noreply, socket.assigns.page.handle_event(event, params, socket)}
  end

  @impl true
  def handle_info(message, socket) do
    {:noreply, socket.assigns.page.handle_info(message, socket)}
  end

  @impl true
  def render(assigns), do: Gallery.PageHTML.page(assigns)
end
