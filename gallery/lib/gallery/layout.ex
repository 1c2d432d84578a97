defmodule Gallery.Layout do
  @moduledoc "The frame around every page."

  use Phoenix.Component

  @groups ["Guides", "Forms", "Overlays", "Navigation", "Display"]
  @themes_dir Path.expand("../../../assets/css/themes", __DIR__)

  @spec root(map()) :: Phoenix.LiveView.Rendered.t()
  def root(assigns) do
    ~H"""
    <!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta :if={assigns[:live_module]} name="csrf-token" content={csrf_token()} />
        <.live_title suffix=" · SaladUI">
          {assigns[:page_title] || title(assigns[:page])}
        </.live_title>
        <link rel="icon" href="/assets/icon.svg" />
        <link rel="stylesheet" href="/assets/app.css" />
        <link rel="stylesheet" href="/assets/themes/gray.css" id="gallery-theme" />
        <script defer src="/assets/vendor/phoenix.min.js">
        </script>
        <script defer src="/assets/vendor/phoenix_live_view.min.js">
        </script>
        <script defer src="/assets/app.js">
        </script>
      </head>
      <body>
        <header class="gallery-bar">
          <a href="/" class="gallery-brand"><img src="/assets/icon.svg" alt="" /> SaladUI</a>
          <select data-setting="theme" aria-label="Theme">
            <option :for={theme <- themes()} selected={theme == "gray"}>{theme}</option>
          </select>
          <label><input type="checkbox" data-setting="dark" /> Dark</label>
          <label><input type="checkbox" data-setting="rtl" /> RTL</label>
        </header>
        {@inner_content}
      </body>
    </html>
    """
  end

  @doc "Links to every page."
  attr :current, :atom, required: true

  def nav(assigns) do
    ~H"""
    <nav class="gallery-nav" aria-label="Pages">
      <div :for={{group, pages} <- groups()} :if={pages != []}>
        <p>{group}</p>
        <.link :if={group == "Guides"} navigate="/">Showcase</.link>
        <.link
          :for={page <- pages}
          navigate={"/#{page.page().name}"}
          aria-current={page == @current && "page"}
        >
          {page.page().title}
        </.link>
      </div>
    </nav>
    """
  end

  @doc "The pages, by group."
  @spec groups() :: [{String.t(), [module()]}]
  def groups do
    by_group = Enum.group_by(Gallery.pages(), & &1.page().group)
    for group <- @groups, do: {group, Map.get(by_group, group, [])}
  end

  defp themes, do: @themes_dir |> File.ls!() |> Enum.map(&Path.rootname/1) |> Enum.sort()
  defp title(page), do: if(page, do: page.page().title, else: "Gallery")
  defp csrf_token, do: Phoenix.Controller.get_csrf_token()
end
