defmodule Gallery.Pages.RatingGroup do
  @moduledoc false
  use Gallery.Page, component: SaladUI.RatingGroup, group: "Forms"

  def assigns, do: %{form: to_form(%{}, as: :review)}

  def handle_event("validate", %{"review" => params}, socket) do
    assign(socket, form: to_form(params, as: :review))
  end

  example :form, "In a form", "A second click on the same star takes the rating away." do
    ~H"""
    <.form for={@form} id="review" phx-change="validate">
      <.rating_group field={@form[:stars]} label="Your rating" deselectable />
    </.form>
    """
  end

  example :half, "Half stars" do
    ~H"""
    <.rating_group id="taste" label="Taste" default-value={3.5} allow-half on-value-changed="rated" />
    """
  end

  example :states, "Read-only, disabled and invalid" do
    ~H"""
    <div class="grid gap-4">
      <.rating_group id="average" label="Average" value={4.5} allow-half readonly />
      <.rating_group id="closed" label="Closed" value={2} disabled />
      <.rating_group id="service" label="Service" errors={["Rate the service."]} />
    </div>
    """
  end
end
