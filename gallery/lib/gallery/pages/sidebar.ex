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
        <div class="row padded"><.sidebar_trigger target="app-nav" /> Inbox</div>
      </.sidebar_inset>
    </.sidebar_provider>
    """
  end
end
