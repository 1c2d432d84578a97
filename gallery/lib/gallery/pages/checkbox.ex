defmodule Gallery.Pages.Checkbox do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Checkbox, group: "Forms"

  def assigns, do: %{form: to_form(%{"days" => ["2"]}, as: :signup)}

  def handle_event("validate", %{"signup" => params}, socket) do
    assign(socket, form: to_form(params, as: :signup))
  end

  example :form, "In a form", "One box is a boolean. A group is a list." do
    ~H"""
    <.form for={@form} id="signup" class="grid gap-4" phx-change="validate" phx-submit="save">
      <.checkbox_group
        field={@form[:days]}
        label="Days"
        options={[
          {"Monday", 1},
          {"Tuesday", 2},
          {"Friday", 5},
          [key: "Sunday", value: 7, disabled: true]
        ]}
      />
      <.checkbox
        field={@form[:terms]}
        label="I accept the terms"
        description="You can withdraw at any time."
        required
      />
      <.button>Sign up</.button>
    </.form>
    """
  end

  example :states, "Indeterminate, with a label of its own, disabled and invalid" do
    ~H"""
    <div class="grid gap-4">
      <.checkbox id="all" label="All rows" indeterminate on-checked-changed="all_changed" />
      <div class="flex flex-wrap items-center gap-3">
        <.checkbox id="remember" default-checked phx-click="remember" />
        <.label for="remember">Remember me</.label>
      </div>
      <.checkbox id="locked" label="Audit log" checked disabled />
      <.checkbox id="age" label="I am over 18" errors={["Confirm your age."]} />
    </div>
    """
  end
end
