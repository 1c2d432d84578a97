defmodule Gallery.Frame do
  @moduledoc """
  The header, the sidebar and the palette. They are the same on every page and outside its LiveView,
  so no patch carries them and the export has them once. `gallery/assets/frame` is their script.
  """

  use Phoenix.Component
  use SaladUI, names: "0.2"

  @links [
    Showcase: "/",
    Components: "/components",
    Screens: "/sign-in",
    Recipes: "/url-dialog",
    Theme: "/theme"
  ]

  # What people look for, where a title has another word.
  @synonyms %{
    "alert-dialog" => "confirm",
    "combobox" => "autocomplete typeahead",
    "command" => "palette search",
    "data-table" => "grid sort filter flop",
    "date-picker" => "calendar range",
    "dialog" => "modal",
    "pin-input" => "otp code",
    "resizable" => "splitter panes",
    "sortable" => "drag drop reorder",
    "steps" => "wizard",
    "theme" => "colour color radius contrast",
    "toast" => "notification"
  }

  @glyphs %{
    menu: "M2 4.5h12M2 8h12M2 11.5h12",
    search: "M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.5 10.5l3 3",
    moon: "M13.5 9.5A5.75 5.75 0 0 1 6.5 2.5a5.75 5.75 0 1 0 7 7z",
    direction: "M13 12.5H3l2-2M5 14.5l-2-2M8 9V2h5M11 2v7M8 2a2 2 0 0 0 0 4"
  }

  attr :sections, :list, required: true

  def frame(assigns) do
    assigns = assign(assigns, links: @links)

    ~H"""
    <header class="gallery-bar">
      <.sidebar_trigger target="gallery-nav" class="gallery-menu" aria-label="All pages">
        <.glyph name={:menu} />
      </.sidebar_trigger>
      <.brand />
      <nav class="gallery-links" aria-label="Sections">
        <.link :for={{title, path} <- @links} navigate={path}>{title}</.link>
      </nav>
      <.command_dialog id="gallery-palette" label="Find a page" loop-focus>
        <:trigger>
          <.button variant="outline" size="sm" class="gallery-find">
            <.glyph name={:search} /><span>Find a page</span>
            <.kbd aria-hidden="true">Ctrl K</.kbd>
          </.button>
        </:trigger>
        <.command_input placeholder="Find a component, a screen or a recipe" aria-label="Page" />
        <.command_list aria-label="Pages">
          <.command_empty>No such page.</.command_empty>
        </.command_list>
      </.command_dialog>
      <.toggle id="gallery-rtl" name="rtl" size="sm" aria-label="Right to left">
        <.glyph name={:direction} />
      </.toggle>
      <.toggle id="gallery-dark" name="dark" size="sm" aria-label="Dark mode">
        <.glyph name={:moon} />
      </.toggle>
    </header>
    <.sidebar id="gallery-nav" label="Pages">
      <.sidebar_content>
        <.sidebar_group :for={{group, pages} <- @sections}>
          <.sidebar_group_label>{group}</.sidebar_group_label>
          <.sidebar_menu>
            <.sidebar_menu_item :for={{title, name} <- entries(group, pages)}>
              <.sidebar_menu_button navigate={"/#{name}"}>{title}</.sidebar_menu_button>
            </.sidebar_menu_item>
          </.sidebar_menu>
        </.sidebar_group>
      </.sidebar_content>
    </.sidebar>
    """
  end

  @doc "The palette's items, which it fetches when it first opens."
  attr :sections, :list, required: true

  def palette_items(assigns) do
    ~H"""
    <.command_group :for={{group, pages} <- @sections} heading={group}>
      <.command_item
        :for={{title, name} <- entries(group, pages)}
        navigate={"/#{name}"}
        keywords={synonyms(name)}
      >
        {title}
      </.command_item>
    </.command_group>
    """
  end

  @spec brand(map()) :: Phoenix.LiveView.Rendered.t()
  def brand(assigns) do
    ~H"""
    <a href="/" class="gallery-brand"><img src="/assets/icon.svg" alt="" /> SaladUI</a>
    """
  end

  defp glyph(assigns) do
    assigns = assign(assigns, path: @glyphs[assigns.name])

    ~H"""
    <svg class="gallery-glyph" viewBox="0 0 16 16" aria-hidden="true"><path d={@path} /></svg>
    """
  end

  defp synonyms(name), do: @synonyms[name]

  defp entries(group, pages) do
    first = if group == "Overview", do: [{"Showcase", ""}], else: []
    first ++ for page <- pages, do: {page.page().title, page.page().name}
  end
end
