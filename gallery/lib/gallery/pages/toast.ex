defmodule Gallery.Pages.Toast do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Toast, group: "Overlays"

  def handle_event("flash", _params, socket),
    do: Phoenix.LiveView.put_flash(socket, :info, "Welcome back")

  def handle_event("export", _params, socket) do
    Process.send_after(self(), :exported, 1500)
    toast(socket, :loading, "Exporting…", id: "export")
  end

  def handle_info(:exported, socket),
    do: toast_update(socket, "export", type: :success, title: "Exported")

  example :basic, "From the browser", "Toasts stay usable above a modal dialog." do
    ~H"""
    <.toaster flash={@flash} on-dismiss="dismissed" />
    <.button
      :for={type <- ~w(success info warning error)a}
      variant="outline"
      phx-click={toast(%JS{}, type, "Backup finished", description: "14 files, 2 skipped.")}
    >
      {String.capitalize("#{type}")}
    </.button>
    <.dialog id="inbox">
      <.dialog_trigger><.button variant="outline">Over a dialog</.button></.dialog_trigger>
      <.dialog_content>
        <.dialog_title>A message from Ada</.dialog_title>
        <.button phx-click={
          toast(%JS{}, "Archived",
            id: "archived",
            duration: :infinity,
            action: %{label: "Undo", event: "undo"}
          )
        }>
          Archive
        </.button>
      </.dialog_content>
    </.dialog>
    """
  end

  example :server,
          "From the server",
          "With `toast/4` and `toast_update/3`, or with `put_flash/3`." do
    ~H"""
    <.button variant="outline" phx-click="export">Export</.button>
    <.button variant="outline" phx-click="flash">Put a flash</.button>
    """
  end
end
