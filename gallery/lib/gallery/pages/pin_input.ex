defmodule Gallery.Pages.PinInput do
  @moduledoc false
  use Gallery.Page, component: SaladUI.PinInput, group: "Forms"

  import Ecto.Changeset

  def assigns, do: %{form: to_form(changeset(%{}), as: :login)}

  def handle_event("validate", %{"login" => params}, socket) do
    assign(socket, form: to_form(changeset(params), as: :login, action: :validate))
  end

  def handle_event("verify", %{"login" => params} = all, socket) do
    if changeset(params).valid?,
      do: assign(socket, assigns()),
      else: handle_event("validate", all, socket)
  end

  defp changeset(params) do
    {%{}, %{code: :string}}
    |> cast(params, [:code])
    |> validate_required(:code)
    |> validate_length(:code, is: 6, message: "needs %{count} digits")
  end

  example :form, "In a form", "Try pasting `123 456` or `123-456`." do
    ~H"""
    <.form for={@form} id="login" class="grid gap-4" phx-change="validate" phx-submit="verify">
      <.pin_input
        field={@form[:code]}
        label="Verification code"
        description="We sent it to your phone."
        phx-debounce="blur"
        otp
      />
      <.button>Verify</.button>
    </.form>
    """
  end

  example :masked, "Masked, with events" do
    ~H"""
    <.pin_input
      id="card-pin"
      label="Card PIN"
      count={4}
      mask
      on-value-complete="pin_entered"
      on-value-invalid="pin_refused"
    />
    """
  end

  example :letters, "Letters and digits" do
    ~H"""
    <div class="grid gap-4">
      <.pin_input
        id="booking"
        label="Booking"
        type="alphanumeric"
        default-value="X7K"
        placeholder="·"
      />
      <.button variant="outline" phx-click={dispatch_command("clear_value", to: "#booking")}>
        Clear
      </.button>
    </div>
    """
  end

  example :states, "Disabled and invalid" do
    ~H"""
    <div class="grid gap-4">
      <.pin_input id="used" label="Used code" count={4} value="2468" disabled />
      <.pin_input
        id="wrong"
        label="Expired code"
        count={4}
        value="1357"
        errors={["Ask for a new one."]}
      />
    </div>
    """
  end
end
