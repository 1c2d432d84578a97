defmodule Gallery.Demos.Settings do
  @moduledoc "One form over several tabs, and an action that asks first."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  import Ecto.Changeset

  @settings %{
    name: "Ada Okafor",
    bio: "Keeps the engines running.",
    zone: "Europe/Berlin",
    mentions: true,
    news: false,
    digest: "Weekly",
    quiet_from: ~T[22:00:00]
  }

  @types %{
    name: :string,
    bio: :string,
    zone: :string,
    mentions: :boolean,
    news: :boolean,
    digest: :string,
    quiet_from: :time
  }

  def mount(_params, _session, socket), do: {:ok, show(socket, @settings)}

  def handle_event("validate", %{"settings" => params}, socket) do
    changeset = changeset(socket.assigns.settings, params)
    {:noreply, assign(socket, form: to_form(changeset, as: :settings, action: :validate))}
  end

  def handle_event("save", %{"settings" => params}, socket) do
    case socket.assigns.settings |> changeset(params) |> apply_action(:update) do
      {:ok, settings} -> {:noreply, socket |> show(settings) |> toast(:success, "Settings saved")}
      {:error, changeset} -> {:noreply, assign(socket, form: to_form(changeset, as: :settings))}
    end
  end

  def handle_event("reset", _params, socket),
    do: {:noreply, socket |> show(@settings) |> toast(:info, "Settings reset")}

  defp show(socket, settings),
    do: assign(socket, settings: settings, form: to_form(changeset(settings, %{}), as: :settings))

  defp changeset(settings, params),
    do: {settings, @types} |> cast(params, Map.keys(@types)) |> validate_required([:name, :zone])

  def render(assigns) do
    ~H"""
    <div class="grid gap-4 w-full">
      <.form for={@form} id="settings" phx-change="validate" phx-submit="save">
        <.card>
          <.card_header>
            <.card_title level={2}>Your account</.card_title>
            <.card_description>How others see you, and when we write to you.</.card_description>
          </.card_header>
          <.card_content>
            <.tabs id="sections" default="profile" class="gap-5">
              <.tabs_list aria-label="Settings">
                <.tabs_trigger value="profile" selected>Profile</.tabs_trigger>
                <.tabs_trigger value="mail">Notifications</.tabs_trigger>
              </.tabs_list>
              <.tabs_content value="profile" class="grid gap-4" selected>
                <div class="columns">
                  <.input field={@form[:name]} label="Name" required />
                  <.combobox
                    field={@form[:zone]}
                    label="Time zone"
                    options={~w(Africa/Lagos America/Lima Asia/Tokyo Europe/Berlin)}
                    required
                  />
                </div>
                <.textarea field={@form[:bio]} label="About you" description="It shows on your page." />
              </.tabs_content>
              <.tabs_content value="mail" class="columns">
                <.switch
                  field={@form[:mentions]}
                  label="Mentions"
                  description="When someone names you."
                />
                <.switch
                  field={@form[:news]}
                  label="Product news"
                  description="Once a month at most."
                />
                <.radio_group field={@form[:digest]} label="Digest" options={~w(Daily Weekly Never)} />
                <.time_input field={@form[:quiet_from]} label="Quiet from" />
              </.tabs_content>
            </.tabs>
          </.card_content>
          <.card_footer><.button>Save changes</.button></.card_footer>
        </.card>
      </.form>
      <.item variant="outline" title="Start afresh" description="Puts every setting back as it was.">
        <:action>
          <.alert_dialog id="reset">
            <.alert_dialog_trigger><.button variant="outline">Reset</.button></.alert_dialog_trigger>
            <.alert_dialog_content>
              <.alert_dialog_header>
                <.alert_dialog_title>Reset your settings?</.alert_dialog_title>
                <.alert_dialog_description>This cannot be undone.</.alert_dialog_description>
              </.alert_dialog_header>
              <.alert_dialog_footer>
                <.alert_dialog_cancel>Keep them</.alert_dialog_cancel>
                <.alert_dialog_action variant="destructive" phx-click="reset">
                  Reset them
                </.alert_dialog_action>
              </.alert_dialog_footer>
            </.alert_dialog_content>
          </.alert_dialog>
        </:action>
      </.item>
    </div>
    <.toaster />
    """
  end
end
