defmodule Gallery.Pages.Input do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Input, group: "Forms"

  def assigns, do: %{form: to_form(%{}, as: :account)}

  def handle_event("validate", %{"account" => params}, socket) do
    errors = if params["email"] =~ "@", do: [], else: [email: {"needs an @", []}]
    assign(socket, form: to_form(params, as: :account, errors: errors))
  end

  example :form, "In a form", "The same attrs as the `<.input>` that Phoenix generates." do
    ~H"""
    <.form
      for={@form}
      id="account"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="validate"
    >
      <.input field={@form[:email]} label="Email" description="For receipts only." />
      <.input field={@form[:born]} type="date" label="Date of birth" />
      <.input field={@form[:plan]} type="select" label="Plan" prompt="Choose" options={~w(Free Pro)} />
      <.input field={@form[:notes]} type="textarea" label="Notes" />
      <.input field={@form[:news]} type="checkbox" label="Send me the newsletter" />
    </.form>
    """
  end

  example :states, "Bare, file, list, disabled and invalid" do
    ~H"""
    <div class="grid gap-4 w-full max-w-sm">
      <.input type="search" placeholder="Search" aria-label="Search" />
      <.input name="resume" type="file" label="Résumé" />
      <.input
        name="days[]"
        type="select"
        label="Days"
        options={~w(Mon Tue Wed)}
        value={~w(Tue)}
        multiple
      />
      <.input name="team" label="Team" value="Design" disabled />
      <.input name="handle" label="Handle" value="ada" errors={["This is taken."]} />
    </div>
    """
  end
end
