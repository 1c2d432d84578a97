defmodule Gallery.Pages.RadioGroup do
  @moduledoc false
  use Gallery.Page, component: SaladUI.RadioGroup, group: "Forms"

  def assigns, do: %{form: to_form(%{"plan" => :pro}, as: :order)}

  def handle_event("validate", %{"order" => params}, socket) do
    assign(socket, form: to_form(params, as: :order))
  end

  example :form, "From options" do
    ~H"""
    <.form for={@form} id="order" phx-change="validate">
      <.radio_group
        field={@form[:plan]}
        label="Plan"
        description="Change it at any time."
        options={[
          {"Free", :free},
          {"Pro", :pro},
          [key: "Legacy", value: :old, disabled: true],
          {"Team", :team}
        ]}
      />
    </.form>
    """
  end

  example :items, "Item by item" do
    ~H"""
    <.radio_group id="density" label="Density" orientation="horizontal" on-value-changed="picked">
      <div :for={density <- ~w(Compact Cosy Roomy)} class="flex flex-wrap items-center gap-3">
        <.radio_group_item id={"density-#{density}"} value={density} />
        <.label for={"density-#{density}"}>{density}</.label>
      </div>
    </.radio_group>
    """
  end

  example :invalid, "Invalid" do
    ~H"""
    <.radio_group
      id="delivery"
      label="Delivery"
      orientation="horizontal"
      options={~w(Post Courier)}
      errors={["Pick one."]}
    />
    """
  end
end
