defmodule Gallery.Pages.Steps do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Steps, group: "Navigation"

  def assigns, do: %{step: nil, form: to_form(%{}, as: :team)}
  def handle_params(params, socket), do: assign(socket, step: params["step"])

  def handle_event("validate", %{"team" => params}, socket) do
    errors =
      if params["address"] in ["", "admin"], do: [address: {"is not available", []}], else: []

    assign(socket, form: to_form(params, as: :team, errors: errors))
  end

  example :form,
          "A form",
          ~s(The browser checks the name. The server refuses the address "admin".) do
    ~H"""
    <.form for={@form} id="team" class="w-full" phx-change="validate" phx-submit="create">
      <.steps id="setup" value={@step} param="step">
        <:step value="team" title="Team">
          <.input field={@form[:name]} label="Name" required />
        </:step>
        <:step value="address" title="Address" fields={[@form[:address]]}>
          <.input field={@form[:address]} label="Address" phx-debounce="blur" />
        </:step>
        <:step value="terms" title="Terms">
          <.checkbox field={@form[:terms]} label="I accept the terms" required />
        </:step>
        <:finish><.button>Create team</.button></:finish>
      </.steps>
    </.form>
    """
  end

  example :vertical, "Vertical, in any order" do
    ~H"""
    <.steps id="guide" orientation="vertical" linear={false} on-step-changed="stepped">
      <:step value="add" title="Add" description="One dependency">Put it in mix.exs.</:step>
      <:step value="run" title="Run" description="One command">Run mix salad.init.</:step>
      <:step value="use" title="Use" description="Any component">Write a dialog.</:step>
    </.steps>
    """
  end
end
