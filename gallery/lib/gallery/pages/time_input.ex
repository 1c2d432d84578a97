defmodule Gallery.Pages.TimeInput do
  @moduledoc false
  use Gallery.Page, component: SaladUI.TimeInput, group: "Forms"

  def assigns, do: %{form: to_form(%{"opens_at" => ~T[09:30:00]}, as: :shop)}

  def handle_event("validate", %{"shop" => params}, socket) do
    assign(socket, form: to_form(params, as: :shop))
  end

  example :form, "In a form" do
    ~H"""
    <.form
      for={@form}
      id="shop"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="save"
    >
      <.time_input
        field={@form[:opens_at]}
        label="Opens"
        description="From 6 in the morning."
        min={~T[06:00:00]}
      />
    </.form>
    """
  end

  example :seconds, "With seconds, in German" do
    ~H"""
    <div class="w-full max-w-sm">
      <.time_input
        id="start"
        label="Startzeit"
        locale="de"
        granularity="second"
        on-value-changed="start_changed"
      />
    </div>
    """
  end

  example :states, "Read-only, disabled and invalid" do
    ~H"""
    <div class="grid gap-4 w-full max-w-sm">
      <.time_input id="noon" label="Lunch" value={~T[12:00:00]} hour-cycle={24} readonly />
      <.time_input id="closes" label="Closes" value={~T[18:00:00]} disabled />
      <.time_input id="pickup" label="Pickup" errors={["This can't be blank."]} />
    </div>
    """
  end
end
