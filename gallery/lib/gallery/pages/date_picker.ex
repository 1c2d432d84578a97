defmodule Gallery.Pages.DatePicker do
  @moduledoc false
  use Gallery.Page, component: SaladUI.DatePicker, group: "Forms"

  def assigns do
    %{
      form: to_form(%{"due_on" => ~D[2026-03-12]}, as: :task),
      call: to_form(%{"at" => ~U[2026-03-27 13:30:00Z]}, as: :call),
      shift: to_form(%{"from" => ~N[2026-07-06 09:00:00], "until" => nil}, as: :shift)
    }
  end

  def handle_event("validate", %{"task" => params}, socket) do
    assign(socket, form: to_form(params, as: :task))
  end

  def handle_event("validate", %{"call" => params}, socket) do
    assign(socket, call: to_form(params, as: :call))
  end

  def handle_event("validate", %{"shift" => params}, socket) do
    assign(socket, shift: to_form(params, as: :shift))
  end

  example :form, "In a form", "Weekends cannot be picked." do
    ~H"""
    <.form
      for={@form}
      id="task"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="save"
    >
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
    <form id="stay" class="w-full max-w-sm" phx-change="stay_changed">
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

  example :time, "With a time", "Berlin's clocks change on 29 March and 25 October 2026." do
    ~H"""
    <.form for={@call} id="call" class="w-full max-w-sm" phx-change="validate" phx-submit="save">
      <.date_picker field={@call[:at]} label="Call" type="utc_datetime" time-zone="Europe/Berlin" />
    </.form>
    """
  end

  example :fields, "A range in two fields" do
    ~H"""
    <.form for={@shift} id="shift" class="w-full" phx-change="validate" phx-submit="save">
      <.date_picker
        field={@shift[:from]}
        end-field={@shift[:until]}
        label="Shift"
        type="naive_datetime"
        default-time={[~T[09:00:00], ~T[17:00:00]]}
        time-step={30}
      />
    </.form>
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
