defmodule Gallery.PageLive do
  @moduledoc "Runs a page, or the LiveView that it shows, and logs the events that it receives."

  use Phoenix.LiveView

  @log_length 20

  @impl true
  def mount(params, session, socket) do
    page = Gallery.page!(params["name"])
    socket = assign(socket, page: page, page_title: page.page().title, log: [])

    if view = page.page().live_view,
      do: view.mount(params, session, socket),
      else: {:ok, Gallery.Page.mount(socket, page)}
  end

  @impl true
  def handle_params(params, uri, %{assigns: %{page: page}} = socket) do
    view = page.page().live_view

    if function_exported?(view, :handle_params, 3),
      do: view.handle_params(params, uri, socket),
      else: {:noreply, page.handle_params(params, socket)}
  end

  @impl true
  def handle_event(event, params, %{assigns: %{page: page}} = socket) do
    socket = update(socket, :log, &Enum.take([{event, inspect(params)} | &1], @log_length))

    if view = page.page().live_view,
      do: view.handle_event(event, params, socket),
      else: {:noreply, page.handle_event(event, params, socket)}
  end

  @impl true
  def handle_info(message, socket) do
    {:noreply, socket.assigns.page.handle_info(message, socket)}
  end

  @impl true
  def render(assigns), do: Gallery.PageHTML.page(assigns)
end
