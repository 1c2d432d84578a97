defmodule Gallery.Pages.Sidebar do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Sidebar, group: "Navigation"

  defp glyph(assigns) do
    ~H"""
    <svg
      width="16"
      height="16"
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      stroke-width="1.4"
      stroke-linejoin="round"
      aria-hidden="true"
    ><path d={@d} /></svg>
    """
  end

  defp folders(assigns) do
    ~H"""
    <.sidebar_header>
      <.sidebar_menu_button
        id={"#{@id}-team"}
        size="lg"
        variant="outline"
        tooltip="Analytical Engines"
      >
        <.glyph d="M8 2l6 3v6l-6 3-6-3V5z" /><span>Analytical Engines</span>
      </.sidebar_menu_button>
    </.sidebar_header>
    <.sidebar_separator />
    <.sidebar_content>
      <.sidebar_group>
        <.sidebar_group_label>Folders</.sidebar_group_label>
        <.sidebar_group_action aria-label="Add a folder">
          <.glyph d="M8 3v10M3 8h10" />
        </.sidebar_group_action>
        <.sidebar_menu>
          <.sidebar_menu_item :for={
            {name, n} <- Enum.with_index(["Drafts", "Notes on the Bernoulli numbers and the mill"])
          }>
            <.sidebar_menu_button
              id={"#{@id}-#{n}"}
              href={"#folder-#{n}"}
              tooltip={name}
              is_active={n == 0}
            >
              <.glyph d="M2 3h4l2 2h6v8H2z" /><span>{name}</span>
            </.sidebar_menu_button>
            <.sidebar_menu_action aria-label={"Remove #{name}"}>
              <.glyph d="M4 4l8 8M12 4l-8 8" />
            </.sidebar_menu_action>
          </.sidebar_menu_item>
          <.sidebar_menu_item><.sidebar_menu_skeleton show_icon /></.sidebar_menu_item>
        </.sidebar_menu>
      </.sidebar_group>
    </.sidebar_content>
    """
  end

  example :basic, "Collapsing to icons", "On a phone it is a sheet. Ctrl+B or ⌘B toggles it." do
    ~H"""
    <.sidebar_provider class="app-frame">
      <.sidebar id="app-nav" collapsible="icon" hotkey="mod+b" on-state-changed="toggled">
        <.sidebar_header><.sidebar_input aria-label="Search" placeholder="Search" /></.sidebar_header>
        <.sidebar_content>
          <.sidebar_group>
            <.sidebar_group_label>Workspace</.sidebar_group_label>
            <.sidebar_menu>
              <.sidebar_menu_item>
                <.sidebar_menu_button id="to-inbox" href="#inbox" tooltip="Inbox" is_active>
                  <.glyph d="M2 3h12v10H2zM2 9h4l1 2h2l1-2h4" /><span>Inbox</span>
                </.sidebar_menu_button>
                <.sidebar_menu_badge>12</.sidebar_menu_badge>
              </.sidebar_menu_item>
              <.sidebar_menu_item>
                <.sidebar_menu_button id="to-projects" href="#projects" tooltip="Projects">
                  <.glyph d="M2 3h4l2 2h6v8H2z" /><span>Projects</span>
                </.sidebar_menu_button>
                <.sidebar_menu_sub>
                  <.sidebar_menu_sub_item :for={name <- ~w(Engine Loom)}>
                    <.sidebar_menu_sub_button href={"##{name}"}>{name}</.sidebar_menu_sub_button>
                  </.sidebar_menu_sub_item>
                </.sidebar_menu_sub>
              </.sidebar_menu_item>
            </.sidebar_menu>
          </.sidebar_group>
        </.sidebar_content>
        <.sidebar_footer>
          <.sidebar_menu_button phx-click="sign_out">
            <.glyph d="M7 2H3v12h4M6 8h8M11 5l3 3-3 3" /><span>Sign out</span>
          </.sidebar_menu_button>
        </.sidebar_footer>
        <.sidebar_rail aria-label="Collapse or expand" />
      </.sidebar>
      <.sidebar_inset as="div">
        <div class="flex flex-wrap items-center gap-3 p-3">
          <.sidebar_trigger target="app-nav" /> Inbox
        </div>
      </.sidebar_inset>
    </.sidebar_provider>
    """
  end

  example :floating, "Floating, on the right" do
    ~H"""
    <.sidebar_provider class="app-frame">
      <.sidebar id="floating-nav" label="Library" variant="floating" side="right" collapsible="icon">
        <.folders id="floating" />
        <.sidebar_rail aria-label="Collapse or expand" />
      </.sidebar>
      <.sidebar_inset as="div">
        <div class="flex flex-wrap items-center gap-3 p-3">
          <.sidebar_trigger target="floating-nav" /> Drafts
        </div>
      </.sidebar_inset>
    </.sidebar_provider>
    """
  end

  example :inset, "Inset, and sliding away" do
    ~H"""
    <.sidebar_provider class="app-frame">
      <.sidebar id="inset-nav" label="Archive" variant="inset">
        <.folders id="inset" />
        <.sidebar_rail aria-label="Collapse or expand" />
      </.sidebar>
      <.sidebar_inset as="div">
        <div class="flex flex-wrap items-center gap-3 p-3">
          <.sidebar_trigger target="inset-nav" /> Drafts
        </div>
      </.sidebar_inset>
    </.sidebar_provider>
    """
  end

  example :fixed, "Always on show" do
    ~H"""
    <.sidebar_provider class="app-frame">
      <.sidebar id="fixed-nav" label="Shelf" collapsible="none">
        <.folders id="fixed" />
      </.sidebar>
      <.sidebar_inset as="div">
        <div class="flex flex-wrap items-center gap-3 p-3">Drafts</div>
      </.sidebar_inset>
    </.sidebar_provider>
    """
  end
end
