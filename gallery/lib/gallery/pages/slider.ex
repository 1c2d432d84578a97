defmodule Gallery.Pages.Slider do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Slider, group: "Forms"

  def assigns, do: %{form: to_form(%{"volume" => 40, "price" => [100, 300]}, as: :filter)}

  def handle_event("validate", %{"filter" => params}, socket) do
    assign(socket, form: to_form(params, as: :filter))
  end

  example :form, "A number, and a range", "A drag sends one change, at its end." do
    ~H"""
    <.form for={@form} id="filter" class="grid gap-4 w-full max-w-sm" phx-change="validate">
      <.slider field={@form[:volume]} label="Volume" show-value on-value-changed="volume_set" />
      <.slider
        field={@form[:price]}
        label="Price"
        max={500}
        step={10}
        min-steps-between-thumbs={5}
        value-text="$%{value}"
        show-value
      />
    </.form>
    """
  end

  example :marks, "Marks, from the centre, and disabled" do
    ~H"""
    <div class="grid gap-4 w-full max-w-sm">
      <.slider
        id="balance"
        label="Balance"
        min={-1}
        max={1}
        step={0.1}
        default-value={0.4}
        origin="center"
        marks={[{"Left", -1}, {"Centre", 0}, {"Right", 1}]}
      />
      <.slider id="quota" label="Quota" value={70} disabled />
    </div>
    """
  end

  example :vertical, "Vertical" do
    ~H"""
    <.slider id="bass" label="Bass" orientation="vertical" default-value={60} />
    <.slider
      id="treble"
      label="Treble"
      orientation="vertical"
      default-value={30}
      marks={[0, 50, 100]}
    />
    """
  end
end
