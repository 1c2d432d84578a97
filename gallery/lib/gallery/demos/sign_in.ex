defmodule Gallery.Demos.SignIn do
  @moduledoc "An address, and then a one-time code. Here the code is always `123456`."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  import Ecto.Changeset
  import SaladUI.LiveView

  def mount(_params, _session, socket), do: {:ok, assign(socket, form: build(%{}), user: nil)}

  def handle_event("validate", %{"login" => params}, socket),
    do: {:noreply, assign(socket, form: build(params, :validate))}

  def handle_event("step", %{"value" => "code"}, socket) do
    # Mail a code to socket.assigns.form[:email].value here.
    {:noreply, socket}
  end

  def handle_event("step", _params, socket), do: {:noreply, socket}

  def handle_event("sign_in", %{"login" => params}, socket) do
    case params
         |> changeset()
         |> validate_change(:code, &check_code/2)
         |> apply_action(:insert) do
      {:ok, login} ->
        {:noreply, assign(socket, user: login.email, form: build(%{}))}

      {:error, changeset} ->
        {:noreply,
         socket
         |> assign(form: to_form(changeset, as: :login))
         |> send_command("login_code", "clear_value")}
    end
  end

  def handle_event("sign_out", _params, socket), do: {:noreply, assign(socket, user: nil)}

  defp check_code(:code, "123456"), do: []
  defp check_code(:code, _other), do: [code: "is not the code that we sent"]

  defp changeset(params) do
    {%{}, %{email: :string, code: :string}}
    |> cast(params, [:email, :code])
    |> validate_required([:email, :code])
    |> validate_format(:email, ~r/^\S+@\S+$/, message: "is not an email address")
  end

  defp build(params, action \\ nil), do: to_form(changeset(params), as: :login, action: action)

  def render(assigns) do
    ~H"""
    <.card class="w-full max-w-sm">
      <.card_header>
        <.card_title level={2}>{if @user, do: "Welcome back", else: "Sign in"}</.card_title>
        <.card_description>
          {@user || "We mail you a code, so you need no password."}
        </.card_description>
      </.card_header>
      <.card_content>
        <.button :if={@user} variant="outline" phx-click="sign_out">Sign out</.button>
        <.form :if={!@user} for={@form} id="login" phx-change="validate" phx-submit="sign_in">
          <.steps id="login-steps" next-label="Send a code" on-step-changed="step">
            <:step value="email" title="Email" fields={[@form[:email]]}>
              <.input
                field={@form[:email]}
                type="email"
                label="Email address"
                placeholder="ada@example.com"
                autocomplete="email"
                phx-debounce="blur"
                required
              />
            </:step>
            <:step value="code" title="Code">
              <.pin_input
                field={@form[:code]}
                label="One-time code"
                description="It is good for ten minutes."
                otp
                auto-submit
              />
            </:step>
            <:finish><.button>Sign in</.button></:finish>
          </.steps>
        </.form>
      </.card_content>
    </.card>
    """
  end
end
