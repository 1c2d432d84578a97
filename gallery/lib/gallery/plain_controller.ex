defmodule Gallery.PlainController do
  @moduledoc "Serves the pages with no LiveView. The export is made of these."

  use Phoenix.Controller, formats: [:html]

  @spec show(Plug.Conn.t(), map()) :: Plug.Conn.t()
  def show(conn, %{"name" => name}) do
    page = Gallery.page!(name)

    conn
    |> put_view(html: Gallery.PageHTML)
    |> render(:page, Map.merge(Gallery.Page.plain_assigns(page), %{page: page, log: nil}))
  end

  @spec showcase(Plug.Conn.t(), map()) :: Plug.Conn.t()
  def showcase(conn, _params) do
    conn |> put_view(html: Gallery.Showcase.Dashboard) |> render(:static, page_title: "Showcase")
  end

  @spec palette(Plug.Conn.t(), map()) :: Plug.Conn.t()
  def palette(conn, _params) do
    conn
    |> put_root_layout(html: false)
    |> put_view(html: Gallery.Frame)
    |> render(:palette_items, sections: Gallery.Layout.sections())
  end

  @doc "Shows what a plain POST carried."
  @spec echo(Plug.Conn.t(), map()) :: Plug.Conn.t()
  def echo(conn, params), do: text(conn, inspect(params, pretty: true, limit: :infinity))
end
