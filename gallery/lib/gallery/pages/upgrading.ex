defmodule Gallery.Pages.Upgrading do
  @moduledoc false
  use Gallery.Page,
    group: "Guides",
    summary: "Templates that were written for the earlier SaladUI, and need no setting."

  def assigns, do: %{form: to_form(%{"name" => "Ada", "role" => "admin"}, as: :user)}

  example :form, "A form from parts" do
    ~H"""
    <.form :let={f} for={@form} id="user" phx-change="validate" class="grid gap-4">
      <.form_item>
        <.form_label field={f[:name]}>Name</.form_label>
        <.form_control><.input field={f[:name]} type="text" required /></.form_control>
        <.form_message field={f[:name]} />
      </.form_item>
      <.form_item>
        <.form_label for="role">Role</.form_label>
        <.select id="role" field={f[:role]} on-value-changed="changed" use-portal>
          <.select_trigger><.select_value placeholder="Pick a role" /></.select_trigger>
          <.select_content>
            <.select_item value="admin">Admin</.select_item>
            <.select_item value="guest">Guest</.select_item>
          </.select_content>
        </.select>
      </.form_item>
      <.form_item>
        <.form_label for="quota">Quota</.form_label>
        <.slider id="quota" name="user[quota]" default-value={20} on-value-changed="changed" />
      </.form_item>
      <.radio_group id="plan" name="user[plan]" on-value-changed="changed" aria-label="Plan">
        <div :for={plan <- ~w(Free Team)} class="flex flex-wrap items-center gap-3">
          <.radio_group_item id={"plan-#{plan}"} value={plan} />
          <.label for={"plan-#{plan}"}>{plan}</.label>
        </div>
      </.radio_group>
      <div class="flex flex-wrap items-center gap-3">
        <.switch id="active" field={f[:active]} on-checked-changed="changed" />
        <.label for="active">Active</.label>
      </div>
    </.form>
    """
  end

  example :as_child, "One component as another" do
    ~H"""
    <div class="flex flex-wrap items-center gap-3">
      <.dialog id="profile" on-open="shown" on-close={JS.push("hidden")}>
        <.as_child tag={&dialog_trigger/1} child={&button/1} variant="outline">Edit</.as_child>
        <.dialog_content>
          <.dialog_title>Edit profile</.dialog_title>
          <.dialog_footer><.button data-action="close">Done</.button></.dialog_footer>
        </.dialog_content>
      </.dialog>
      <.dropdown_menu id="view">
        <.as_child tag={&dropdown_menu_trigger/1} child={&button/1} variant="outline">
          View
        </.as_child>
        <.dropdown_menu_content>
          <.dropdown_menu_checkbox_item value="grid" on-select="chose" on-checked-change="ticked">
            Grid
          </.dropdown_menu_checkbox_item>
          <.as_child tag={&dropdown_menu_item/1} child={&link/1} href="#help" on-select="chose">
            Help
          </.as_child>
        </.dropdown_menu_content>
      </.dropdown_menu>
    </div>
    """
  end

  example :entry, "A sidebar's entry that folds" do
    ~H"""
    <.sidebar_menu>
      <.sidebar_menu_item>
        <.collapsible id="models">
          <.as_child
            tag={&collapsible_trigger/1}
            child={&sidebar_menu_button/1}
            id="models-entry"
            tooltip="All models"
          >
            Models
          </.as_child>
          <.collapsible_content>
            <.sidebar_menu_sub>
              <.sidebar_menu_sub_item>
                <.as_child tag={&sidebar_menu_sub_button/1} child="a" href="#genesis">
                  Genesis
                </.as_child>
              </.sidebar_menu_sub_item>
            </.sidebar_menu_sub>
          </.collapsible_content>
        </.collapsible>
      </.sidebar_menu_item>
    </.sidebar_menu>
    """
  end

  example :icons, "Icons and lines that fit their row" do
    ~H"""
    <div class="grid gap-4">
      <.sidebar_group_label>Projects <.dot /></.sidebar_group_label>
      <.sidebar_menu_button><.dot /> Inbox</.sidebar_menu_button>
      <.command id="actions">
        <.command_input aria-label="Action" />
        <.command_list>
          <.command_item><.dot /> Archive</.command_item>
        </.command_list>
      </.command>
      <.alert>
        <span class="salad-icon-check"></span>
        <.alert_title>Saved</.alert_title>
      </.alert>
      <.breadcrumb_list>
        <.breadcrumb_item>Home</.breadcrumb_item>
        <.breadcrumb_separator></.breadcrumb_separator>
        <.breadcrumb_item>Inbox</.breadcrumb_item>
      </.breadcrumb_list>
    </div>
    """
  end

  example :toast, "A toast of release 1.0.0" do
    ~H"""
    <.toaster id="news" position="bottom-right" on-dismiss="dismissed">
      <:template name="follower"><b>Ada</b> follows you</:template>
    </.toaster>
    <.button phx-click={
      toast(%JS{}, "news", nil,
        template: "follower",
        variant: "info",
        class: "news",
        cancel: %{label: "Mute", event: "mute"}
      )
    }>
      Notify
    </.button>
    """
  end

  defp dot(assigns) do
    ~H"""
    <svg width="24" height="24" viewBox="0 0 2 2" fill="currentColor" aria-hidden="true">
      <circle cx="1" cy="1" r="0.6" />
    </svg>
    """
  end
end
