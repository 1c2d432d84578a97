defmodule Gallery.Pages.Form do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Form, group: "Forms"

  def assigns, do: %{form: to_form(%{}, as: :user)}

  def handle_event("validate", %{"user" => params}, socket) do
    errors = if String.length(params["name"]) < 3, do: [name: {"is too short", []}], else: []
    assign(socket, form: to_form(params, as: :user, errors: errors))
  end

  example :parts, "A field, part by part" do
    ~H"""
    <.form
      for={@form}
      id="user"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="validate"
    >
      <.form_item>
        <.form_label field={@form[:name]}>Username</.form_label>
        <.form_control><.input field={@form[:name]} aria-describedby="name-hint" /></.form_control>
        <.form_description id="name-hint">Three letters or more.</.form_description>
        <.form_message field={@form[:name]} />
      </.form_item>
      <.button>Save</.button>
    </.form>
    """
  end

  example :error, "With an error" do
    ~H"""
    <.form_item class="w-full max-w-sm">
      <.form_label for="site" error>Website</.form_label>
      <.input id="site" value="example" errors={["Enter a whole address."]} />
      <.form_message errors={["Enter a whole address."]} />
    </.form_item>
    """
  end
end
