defmodule Gallery.Pages.Command do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Command, group: "Navigation"

  @cities ~w(Accra Berlin Bogotá Hanoi Lisbon Zürich)

  def assigns, do: %{cities: @cities}

  def handle_event("search", %{"query" => query}, socket) do
    assign(socket, cities: Enum.filter(@cities, &(String.downcase(&1) =~ String.downcase(query))))
  end

  example :basic, "In the page" do
    ~H"""
    <.command id="actions" class="w-full max-w-sm" on-select="chose">
      <.command_input placeholder="Type a command" />
      <.command_list>
        <.command_empty>Nothing matches.</.command_empty>
        <.command_group heading="Create">
          <.command_item phx-click="note">
            New note
            <.command_shortcut>⌘N</.command_shortcut>
          </.command_item>
          <.command_item phx-click="team" disabled>New team</.command_item>
          <.command_item value="cv" keywords="curriculum">New résumé</.command_item>
        </.command_group>
        <.command_separator />
        <.command_group heading="Go to">
          <.command_item navigate="/dialog">Dialog</.command_item>
          <.command_item navigate="/menu">Menu</.command_item>
        </.command_group>
      </.command_list>
    </.command>
    """
  end

  example :dialog, "In a dialog, searched on the server", "Ctrl+K or ⌘K opens it too." do
    ~H"""
    <.command_dialog
      id="cities"
      hotkey="mod+k"
      filter={false}
      on-query-changed="search"
      on-select="chose"
      on-close="closed"
    >
      <:trigger><.button variant="outline">Find a city</.button></:trigger>
      <.command_input placeholder="City" />
      <.command_list>
        <.command_empty>No such city.</.command_empty>
        <.command_item :for={city <- @cities} value={city}>{city}</.command_item>
      </.command_list>
    </.command_dialog>
    """
  end
end
