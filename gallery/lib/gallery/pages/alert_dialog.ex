defmodule Gallery.Pages.AlertDialog do
  @moduledoc false
  use Gallery.Page, component: SaladUI.AlertDialog, group: "Overlays"

  example :basic, "Confirm an action", "The focus starts on the safe answer." do
    ~H"""
    <.alert_dialog id="delete-project" on-close="closed">
      <.alert_dialog_trigger>
        <.button variant="outline">Delete project</.button>
      </.alert_dialog_trigger>
      <.alert_dialog_content>
        <.alert_dialog_header>
          <.alert_dialog_title>Delete this project?</.alert_dialog_title>
          <.alert_dialog_description>
            Its 12 deployments go with it. This cannot be undone.
          </.alert_dialog_description>
        </.alert_dialog_header>
        <.alert_dialog_footer>
          <.alert_dialog_cancel>Cancel</.alert_dialog_cancel>
          <.alert_dialog_action variant="destructive" phx-click="delete">Delete</.alert_dialog_action>
        </.alert_dialog_footer>
      </.alert_dialog_content>
    </.alert_dialog>
    """
  end
end
