defmodule Gallery.Pages.PasswordInput do
  @moduledoc false
  use Gallery.Page, component: SaladUI.PasswordInput, group: "Forms"

  def assigns, do: %{form: to_form(%{}, as: :user)}

  def handle_event("validate", %{"user" => params}, socket) do
    errors = if byte_size(params["password"]) < 12, do: [password: {"is too short", []}], else: []
    assign(socket, form: to_form(params, as: :user, errors: errors))
  end

  example :form, "In a form" do
    ~H"""
    <.form
      for={@form}
      id="user"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="validate"
    >
      <.password_input
        field={@form[:password]}
        label="New password"
        description="Twelve characters or more."
        autocomplete="new-password"
      />
    </.form>
    """
  end

  example :key, "A secret that is no password" do
    ~H"""
    <div class="w-full max-w-sm">
      <.password_input
        id="api-key"
        label="API key"
        value="example-4f9a-77c1"
        show-label="Show key"
        hide-label="Hide key"
        on-visibility-changed="peeked"
        ignore-password-managers
        readonly
      />
    </div>
    """
  end
end
