defmodule Gallery.Showcase.Navigation do
  @moduledoc "The ways around: the sidebar, the command palette and the tour."

  use Gallery.Showcase.HTML

  attr :live?, :boolean, required: true
  attr :status, :atom, required: true
  attr :counts, :map, required: true

  def side(assigns) do
    ~H"""
    <.sidebar id="shop-nav" variant="inset" collapsible="icon" hotkey="mod+b">
      <.sidebar_header>
        <div class="shop-name"><span><.glyph name="leaf" /></span> Greenleaf Grocers</div>
      </.sidebar_header>
      <.sidebar_content>
        <.sidebar_group>
          <.sidebar_group_label>Orders</.sidebar_group_label>
          <.sidebar_menu>
            <.sidebar_menu_item :for={status <- [nil | Order.values(:status)]}>
              <.sidebar_menu_button
                id={"show-#{status || :all}"}
                tooltip={heading(status)}
                is_active={status == @status}
                {Actions.filter(@live?, status)}
              >
                <.glyph name={status || :all} /><span>{word(status || :all_orders)}</span>
              </.sidebar_menu_button>
              <.sidebar_menu_badge>{@counts[status] || 0}</.sidebar_menu_badge>
            </.sidebar_menu_item>
          </.sidebar_menu>
        </.sidebar_group>
        <.sidebar_group>
          <.sidebar_group_label>SaladUI components</.sidebar_group_label>
          <.sidebar_menu>
            <.sidebar_menu_item :for={{group, [first | _] = pages} <- Gallery.Layout.groups()}>
              <.sidebar_menu_button
                id={"to-#{group}"}
                navigate={"/#{first.page().name}"}
                tooltip={group}
              >
                <.glyph name={group} /><span>{group}</span>
              </.sidebar_menu_button>
              <.sidebar_menu_badge>{length(pages)}</.sidebar_menu_badge>
            </.sidebar_menu_item>
          </.sidebar_menu>
        </.sidebar_group>
      </.sidebar_content>
      <.sidebar_footer>
        <.sidebar_menu_button id="take-tour" tooltip="Take the tour" phx-click={start_tour()}>
          <.glyph name="tour" /><span>Take the tour</span>
        </.sidebar_menu_button>
      </.sidebar_footer>
    </.sidebar>
    """
  end

  attr :live?, :boolean, required: true
  attr :latest, :list, required: true

  def palette(assigns) do
    ~H"""
    <.command_dialog id="palette" hotkey="mod+k">
      <:trigger>
        <.button variant="outline" size="sm" class="shop-search">
          <.glyph name="search" /><span>Search</span><.kbd dir="ltr" aria-hidden="true">⌘K</.kbd>
        </.button>
      </:trigger>
      <.command_input placeholder="Find an action, an order or a component" />
      <.command_list>
        <.command_empty>Nothing matches.</.command_empty>
        <.command_group heading="Actions">
          <.command_item phx-click={Actions.edit(@live?, %Order{})}>
            <.glyph name="plus" /> New order
          </.command_item>
          <.command_item phx-click={Actions.push(@live?, "reset")}>
            <.glyph name="refunded" /> Restore the sample data
          </.command_item>
        </.command_group>
        <.command_group heading="Latest orders">
          <.command_item :for={order <- @latest} phx-click={Actions.edit(@live?, order)}>
            <.glyph name={order.status} /> {order.customer}
            <.command_shortcut>{order.id}</.command_shortcut>
          </.command_item>
        </.command_group>
        <.command_group :for={{group, pages} <- Gallery.Layout.groups()} heading={group}>
          <.command_item :for={page <- pages} navigate={"/#{page.page().name}"}>
            <.glyph name={group} /> {page.page().title}
          </.command_item>
        </.command_group>
      </.command_list>
    </.command_dialog>
    """
  end

  attr :live?, :boolean, required: true

  def intro(assigns) do
    ~H"""
    <.tour id="shop-tour" first-visit>
      <:step
        id="welcome"
        title="Welcome to SaladUI"
        actions={[%{label: "Skip", action: "skip"}, %{label: "Show me around", action: "next"}]}
      >
        This small admin app is made of the library's components.
        <%= if @live? do %>
          Open it in a second window, and watch your edits arrive there.
        <% else %>
          This copy has no server, so edits are not saved.
        <% end %>
      </:step>
      <:step id="search" title="Go anywhere" target=".shop-search">
        Ctrl+K or ⌘K finds actions, orders and components.
      </:step>
      <:step id="rows" title="Work on an order" target="#orders-rows tr:first-child" placement="top">
        Each row's menu edits it in a sheet, or deletes it.
      </:step>
      <:step id="docs" title="See the parts" target="#to-components" placement="bottom-end">
        Every component has a page, with live examples and their source.
      </:step>
    </.tour>
    """
  end

  defp start_tour, do: dispatch_command("start", to: "#shop-tour")
end
