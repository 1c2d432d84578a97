defmodule Gallery.Pages.Switch do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Switch, group: "Forms"

  def assigns, do: %{form: to_form(%{"alerts" => true}, as: :settings)}

  def handle_event("validate", %{"settings" => params}, socket) do
    assign(socket, form: to_form(params, as: :settings))
  end

  example :form, "In a form" do
    ~H"""
    <.form for={@form} id="settings" class="grid gap-4" phx-change="validate">
      <.switch field={@form[:alerts]} label="Email alerts" description="At most one a day." />
      <.switch field={@form[:digest]} label="Weekly digest" />
    </.form>
    """
  end

  example :events, "With an event, and disabled" do
    ~H"""
    <div class="grid gap-4">
      <.switch id="airplane" label="Airplane mode" on-checked-changed="flipped" />
      <.switch id="backups" label="Backups" checked disabled />
    </div>
    """
  end
end
