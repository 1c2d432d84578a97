defmodule Gallery.Showcase.Dialogs do
  @moduledoc "The sheet that edits an order, and the question before one is deleted."

  use Gallery.Showcase.HTML

  attr :id, :string, required: true
  attr :live?, :boolean, required: true
  attr :form, Phoenix.HTML.Form, required: true

  def editor(assigns) do
    ~H"""
    <.sheet id={@id} default-open={@live?} on-exit-complete={@live? && "edited"}>
      <.sheet_content>
        <.sheet_header>
          <.sheet_title>
            {if id = @form.data.id, do: "Edit order #{id}", else: "New order"}
          </.sheet_title>
          <.sheet_description>
            {if @live?,
              do: "Everyone sees your changes at once.",
              else: "Edits are not saved in this copy."}
          </.sheet_description>
        </.sheet_header>
        <.form
          for={@form}
          id={@form.id}
          class="shop-form"
          phx-change={@live? && "validate"}
          phx-submit={@live? && "save"}
          novalidate
        >
          <input type="hidden" name="version" value={@form.data.version} />
          <.input field={@form[:customer]} label="Customer" autocomplete="off" />
          <.input field={@form[:email]} type="email" label="Email" autocomplete="off" />
          <.select field={@form[:status]} label="Status" options={options(:status)} />
          <.number_input
            field={@form[:total]}
            label="Total"
            min={0}
            format-options={%{style: "currency", currency: "EUR"}}
          />
          <.radio_group field={@form[:channel]} label="Channel" options={options(:channel)} />
          <.sheet_footer>
            <.sheet_close><.button type="button" variant="outline">Cancel</.button></.sheet_close>
            <.button :if={@live?}>Save</.button>
            <.button
              :if={!@live?}
              type="button"
              phx-click={Actions.needs_server(dispatch_command("close"))}
            >
              Save
            </.button>
          </.sheet_footer>
        </.form>
      </.sheet_content>
    </.sheet>
    """
  end

  attr :id, :string, required: true
  attr :live?, :boolean, required: true
  attr :order, Order, required: true

  def confirm(assigns) do
    ~H"""
    <.alert_dialog id={@id}>
      <.alert_dialog_content>
        <.alert_dialog_header>
          <.alert_dialog_title>Delete order {@order.id}?</.alert_dialog_title>
          <.alert_dialog_description>
            {@order.customer}'s order of {money(@order.total)} goes for everyone. This cannot be undone.
          </.alert_dialog_description>
        </.alert_dialog_header>
        <.alert_dialog_footer>
          <.alert_dialog_cancel>Cancel</.alert_dialog_cancel>
          <.alert_dialog_action variant="destructive" phx-click={Actions.push(@live?, "delete")}>
            Delete
          </.alert_dialog_action>
        </.alert_dialog_footer>
      </.alert_dialog_content>
    </.alert_dialog>
    """
  end
end
