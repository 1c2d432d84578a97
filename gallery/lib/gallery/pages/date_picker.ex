defmodule Gallery.Pages.DatePicker do
  @moduledoc false
  use Gallery.Page, component: SaladUI.DatePicker, group: "Forms"

  def assigns, do: %{form: to_form(%{"due_on" => ~D[2026-03-12]}, as: :task)}

  def handle_event("validate", %{"task" => params}, socket) do
    assign(socket, form: to_form(params, as: :task))
  end

  example :form, "In a form", "Weekends cannot be picked." do
    ~H"""
    <.form for={@form} id="task" class="stack narrow" phx-change="validate" phx-submit="save">
      <.date_picker
        field={@form[:due_on]}
        label="Due"
        min={~D[2026-01-01]}
        unavailable-weekdays={[6, 7]}
        invalid-text="Enter a weekday in 2026 or later."
        clearable
      />
    </.form>
    """
  end

  example :range, "A range" do
    ~H"""
    <form id="stay" class="narrow" phx-change="stay_changed">
      <.date_picker
        name="nights"
        label="Stay"
        selection-mode="range"
        num-of-months={2}
        default-focused-value={~D[2026-07-01]}
        presets={[{"First week of July", Date.range(~D[2026-07-01], ~D[2026-07-07])}]}
      />
    </form>
    """
  end

  example :inline, "Several dates, inline, in Portuguese" do
    ~H"""
    <.date_picker
      id="folgas"
      label="Folgas"
      locale="pt-PT"
      selection-mode="multiple"
      default-value={[~D[2026-05-04], ~D[2026-05-15]]}
      labels={%{previous: "Anterior", next: "Seguinte"}}
      inline
      on-value-changed="days_changed"
    />
    """
  end

  example :weeks, "With week numbers" do
    ~H"""
    <.date_picker
      id="delivery"
      label="Delivery"
      default-value={~D[2026-01-14]}
      show-week-numbers
      inline
    />
    """
  end
end
