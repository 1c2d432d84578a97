defmodule Gallery.Pages.DropdownMenu do
  @moduledoc false
  use Gallery.Page, component: SaladUI.DropdownMenu, group: "Overlays"

  example :basic, "Actions, links and a submenu" do
    ~H"""
    <.dropdown_menu id="account" on-open="opened" on-close="closed">
      <.dropdown_menu_trigger><.button variant="outline">Account</.button></.dropdown_menu_trigger>
      <.dropdown_menu_content>
        <.dropdown_menu_group>
          <.dropdown_menu_label>ada@example.com</.dropdown_menu_label>
          <.dropdown_menu_item phx-click="profile">
            Profile
            <.dropdown_menu_shortcut>⌘P</.dropdown_menu_shortcut>
          </.dropdown_menu_item>
          <.dropdown_menu_item phx-click="billing" disabled>Billing</.dropdown_menu_item>
          <.dropdown_menu_link_item navigate="/menu">Help</.dropdown_menu_link_item>
        </.dropdown_menu_group>
        <.dropdown_menu_sub id="invite">
          <.dropdown_menu_sub_trigger>Invite</.dropdown_menu_sub_trigger>
          <.dropdown_menu_sub_content>
            <.dropdown_menu_item value="email" on-select="invite">By email</.dropdown_menu_item>
            <.dropdown_menu_item value="link" on-select="invite">With a link</.dropdown_menu_item>
          </.dropdown_menu_sub_content>
        </.dropdown_menu_sub>
        <.dropdown_menu_separator />
        <.dropdown_menu_item variant="destructive" on-select="chose">Sign out</.dropdown_menu_item>
      </.dropdown_menu_content>
    </.dropdown_menu>
    """
  end

  example :options, "Checkbox and radio items" do
    ~H"""
    <.dropdown_menu id="view-options" close-on-select={false}>
      <.dropdown_menu_trigger><.button variant="outline">View</.button></.dropdown_menu_trigger>
      <.dropdown_menu_content>
        <.dropdown_menu_checkbox_item value="ruler" checked on-checked-change="toggled">
          Ruler
        </.dropdown_menu_checkbox_item>
        <.dropdown_menu_checkbox_item value="grid" on-checked-change="toggled">
          Grid
        </.dropdown_menu_checkbox_item>
        <.dropdown_menu_separator />
        <.dropdown_menu_radio_group value="name" on-value-changed="sorted">
          <.dropdown_menu_label inset>Sort by</.dropdown_menu_label>
          <.dropdown_menu_radio_item value="name">Name</.dropdown_menu_radio_item>
          <.dropdown_menu_radio_item value="date">Date</.dropdown_menu_radio_item>
        </.dropdown_menu_radio_group>
      </.dropdown_menu_content>
    </.dropdown_menu>
    """
  end

  example :dialog, "Opening a dialog", "The dialog is beside the menu, not in it." do
    ~H"""
    <.dropdown_menu id="member">
      <.dropdown_menu_trigger><.button variant="outline">Member</.button></.dropdown_menu_trigger>
      <.dropdown_menu_content>
        <.dropdown_menu_item phx-click={dispatch_command("open", to: "#change-role")}>
          Change role…
        </.dropdown_menu_item>
      </.dropdown_menu_content>
    </.dropdown_menu>
    <.dialog id="change-role">
      <.dialog_content>
        <.dialog_title>Change role</.dialog_title>
        <.select id="role" name="role" label="Role" options={~w(Admin Editor Viewer)} />
      </.dialog_content>
    </.dialog>
    """
  end

  example :triggers, "One menu for several triggers" do
    ~H"""
    <.dropdown_menu
      id="people"
      class="flex flex-wrap items-center gap-3"
      on-trigger-value-changed="person"
      on-select="chose"
    >
      <.dropdown_menu_trigger :for={name <- ~w(Ada Grace Alan)} value={name} disabled={name == "Alan"}>
        <.button variant="outline">{name}</.button>
      </.dropdown_menu_trigger>
      <.dropdown_menu_content>
        <.dropdown_menu_item value="message">Send a message</.dropdown_menu_item>
        <.dropdown_menu_item value="remove" variant="destructive">Remove</.dropdown_menu_item>
      </.dropdown_menu_content>
    </.dropdown_menu>
    """
  end
end
