defmodule Gallery.Pages.NumberInput do
  @moduledoc false
  use Gallery.Page, component: SaladUI.NumberInput, group: "Forms"

  def assigns, do: %{form: to_form(%{"quantity" => 2, "price" => 1234.5}, as: :line)}

  def handle_event("validate", %{"line" => params}, socket) do
    assign(socket, form: to_form(params, as: :line))
  end

  example :form, "In a form", "The price is German: try `1.234,50`." do
    ~H"""
    <.form
      for={@form}
      id="line"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="save"
    >
      <.number_input
        field={@form[:quantity]}
        label="Quantity"
        min={1}
        max={99}
        invalid-text="Enter 1 to 99."
      />
      <.number_input
        field={@form[:price]}
        label="Preis"
        locale="de-DE"
        step={0.5}
        format-options={%{style: "currency", currency: "EUR"}}
      />
    </.form>
    """
  end

  example :percent, "Percent, with a scrubber and the wheel" do
    ~H"""
    <.number_input
      id="opacity"
      class="w-full max-w-sm"
      label="Opacity"
      default-value={0.8}
      min={0}
      max={1}
      format-options={%{style: "percent"}}
      scrubber
      allow-mouse-wheel
      on-value-commit="opacity_set"
    />
    """
  end
end
