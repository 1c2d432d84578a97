defmodule Gallery.Pages.Dialog do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Dialog, group: "Overlays"

  def assigns, do: %{form: to_form(%{"name" => "", "bio" => ""}, as: :profile), report: nil}

  def handle_event("validate", %{"profile" => params}, socket) do
    assign(socket, form: to_form(params, as: :profile))
  end

  def handle_event("save", _params, socket), do: send_command(socket, "profile-dialog", "close")
  def handle_event("show_notice", _params, socket), do: send_command(socket, "notice", "open")
  def handle_event("load_report", _params, socket), do: assign(socket, report: "12 new orders.")
  def handle_event("drop_report", _params, socket), do: assign(socket, report: nil)

  example :basic, "With a form", "What you type outlives every patch, and a reconnect." do
    ~H"""
    <.dialog id="profile-dialog" on-open="opened" on-close={JS.push("closed")}>
      <.dialog_trigger><.button variant="outline">Edit profile</.button></.dialog_trigger>
      <.dialog_content>
        <.dialog_header>
          <.dialog_title>Edit profile</.dialog_title>
          <.dialog_description>Others see your changes as soon as you save.</.dialog_description>
        </.dialog_header>
        <.form for={@form} id="profile" class="grid gap-4" phx-change="validate" phx-submit="save">
          <.input id="name" field={@form[:name]} label="Name" />
          <.input id="bio" field={@form[:bio]} label="Bio" />
          <.dialog_footer>
            <.dialog_close><.button variant="outline">Cancel</.button></.dialog_close>
            <.button>Save</.button>
          </.dialog_footer>
        </.form>
      </.dialog_content>
    </.dialog>
    """
  end

  example :commands, "Opened by a command", "From the browser, or with `send_command/4`." do
    ~H"""
    <.button variant="outline" phx-click={dispatch_command("open", to: "#notice")}>
      From the browser
    </.button>
    <.button variant="outline" phx-click="show_notice">From the server</.button>
    <.dialog id="notice" initial-focus="#understood" on-open="opened" on-close="closed">
      <.dialog_content>
        <.dialog_header>
          <.dialog_title>Maintenance tonight</.dialog_title>
          <.dialog_description>Exports pause from 02:00 to 02:30 UTC.</.dialog_description>
        </.dialog_header>
        <.dialog_footer>
          <.button variant="ghost" phx-click="remind">Remind me</.button>
          <.button id="understood" data-action="close">Understood</.button>
        </.dialog_footer>
      </.dialog_content>
    </.dialog>
    """
  end

  example :confirm, "Confirm before closing", "`on-close-request` opens a nested dialog." do
    ~H"""
    <.dialog id="draft" on-close-request={dispatch_command("open", to: "#discard")}>
      <.dialog_trigger><.button variant="outline">Write a reply</.button></.dialog_trigger>
      <.dialog_content>
        <.dialog_header>
          <.dialog_title>Your reply</.dialog_title>
          <.dialog_description>Press Escape, and you are asked first.</.dialog_description>
        </.dialog_header>
        <.dialog_footer><.button data-action="close">Send</.button></.dialog_footer>
        <.dialog id="discard" role="alertdialog">
          <.dialog_content close-button={false}>
            <.dialog_title>Discard this reply?</.dialog_title>
            <.dialog_footer>
              <.dialog_close><.button variant="outline">Keep writing</.button></.dialog_close>
              <.button variant="destructive" phx-click={dispatch_command("close", to: "#draft")}>
                Discard
              </.button>
            </.dialog_footer>
          </.dialog_content>
        </.dialog>
      </.dialog_content>
    </.dialog>
    """
  end

  example :scrolling, "Long content" do
    ~H"""
    <.dialog id="terms">
      <.dialog_trigger><.button variant="outline">Read the terms</.button></.dialog_trigger>
      <.dialog_content>
        <.dialog_title>Terms of service</.dialog_title>
        <p :for={clause <- 1..20}>
          {clause}. You keep the rights to all that you upload, and may take it with you at any time.
        </p>
      </.dialog_content>
    </.dialog>
    """
  end

  example :non_modal, "Non-modal", "The page stays usable. The trigger here is plain text." do
    ~H"""
    <.dialog id="shortcuts" modal={false}>
      <.dialog_trigger>Show the shortcuts</.dialog_trigger>
      <.dialog_content>
        <.dialog_header>
          <.dialog_title>Shortcuts</.dialog_title>
          <.dialog_description>Escape closes this window.</.dialog_description>
        </.dialog_header>
      </.dialog_content>
    </.dialog>
    """
  end

  example :lazy, "Lazy content", "The server renders the report only while it shows." do
    ~H"""
    <.dialog id="report" on-open="load_report" on-exit-complete="drop_report">
      <.dialog_trigger><.button variant="outline">Today's report</.button></.dialog_trigger>
      <.dialog_content>
        <.dialog_header>
          <.dialog_title>Today's report</.dialog_title>
          <.dialog_description :if={@report}>{@report}</.dialog_description>
        </.dialog_header>
      </.dialog_content>
    </.dialog>
    """
  end

  example :one_tag, "In one tag" do
    ~H"""
    <.dialog id="sale">
      <:trigger><.button variant="outline">Terms of sale</.button></:trigger>
      <:heading>Terms of sale</:heading>
      <:description>Payment is due in 30 days.</:description>
      <:footer>
        <.dialog_close><.button>Done</.button></.dialog_close>
      </:footer>
    </.dialog>
    """
  end
end
