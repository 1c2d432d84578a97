defmodule Gallery.Layout do
  @moduledoc "The document around every page."

  use Phoenix.Component

  alias Gallery.Frame

  @groups ["Guides", "Forms", "Overlays", "Navigation", "Display"]
  @sections ~w(Overview Screens Forms Overlays Navigation Display Recipes Guides)

  @spec root(map()) :: Phoenix.LiveView.Rendered.t()
  def root(assigns) do
    ~H"""
    <.document title={assigns[:page_title] || title(assigns[:page])} live={assigns[:live_module]}>
      <!--frame-->
      <Frame.frame sections={sections()} />
      <!--/frame-->
      {@inner_content}
    </.document>
    """
  end

  @doc "The document of a test's fixture, which has no use for the navigation."
  @spec bare(map()) :: Phoenix.LiveView.Rendered.t()
  def bare(assigns) do
    ~H"""
    <.document title="Fixture" live>
      <header class="gallery-bar"><Frame.brand /></header>
      {@inner_content}
    </.document>
    """
  end

  attr :title, :string, required: true
  attr :live, :any, required: true
  slot :inner_block, required: true

  defp document(assigns) do
    ~H"""
    <!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta :if={@live} name="csrf-token" content={Phoenix.Controller.get_csrf_token()} />
        <.live_title suffix=" · SaladUI">{@title}</.live_title>
        <link rel="icon" href="/assets/icon.svg" />
        <link rel="stylesheet" href="/assets/app.css" />
        <script src="/assets/frame.js">
        </script>
        <script defer src="/assets/vendor/phoenix.min.js">
        </script>
        <script defer src="/assets/vendor/phoenix_live_view.min.js">
        </script>
        <script defer src="/assets/app.js">
        </script>
      </head>
      <body>
        {render_slot(@inner_block)}
      </body>
    </html>
    """
  end

  @doc "The pages of the components and the guides, by group."
  @spec groups() :: [{String.t(), [module()]}]
  def groups, do: pages_of(@groups)

  @doc "All pages, by group, in the order of the sidebar."
  @spec sections() :: [{String.t(), [module()]}]
  def sections, do: pages_of(@sections)

  defp pages_of(groups) do
    by_group = Enum.group_by(Gallery.pages(), & &1.page().group)
    for group <- groups, do: {group, Map.get(by_group, group, [])}
  end

  defp title(page), do: if(page, do: page.page().title, else: "Gallery")
end
