defmodule Gallery.Demos.Onboarding do
  @moduledoc "One changeset over three steps. The step is in the URL, so Back goes to the one before."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  import Ecto.Changeset

  @types %{
    name: :string,
    kind: :string,
    plan: :string,
    seats: :integer,
    invites: {:array, :string}
  }

  def mount(_params, _session, socket), do: {:ok, assign(socket, form: build(%{}), created: nil)}

  def handle_params(params, _uri, socket), do: {:noreply, assign(socket, step: params["step"])}

  def handle_event("validate", %{"workspace" => params}, socket),
    do: {:noreply, assign(socket, form: build(params, :validate))}

  # A URL can name any step, so the first one with an error is shown.
  def handle_event("create", %{"workspace" => params}, socket) do
    form = build(params, :insert)

    case apply_action(form.source, :insert) do
      {:ok, workspace} ->
        {:noreply, assign(socket, created: workspace)}

      {:error, %{errors: errors}} ->
        step = if errors[:name] || errors[:kind], do: "about", else: "plan"
        {:noreply, socket |> assign(form: form) |> push_patch(to: "/onboarding?step=#{step}")}
    end
  end

  defp build(params, action \\ nil) do
    {%{kind: "Company", plan: "Team", seats: 5, invites: []}, @types}
    |> cast(params, Map.keys(@types))
    |> validate_required([:name, :kind, :plan, :seats])
    |> validate_number(:seats, greater_than: 0, less_than_or_equal_to: 50)
    |> to_form(as: :workspace, action: action)
  end

  def render(assigns) do
    ~H"""
    <.empty
      :if={@created}
      title={"#{@created.name} is ready"}
      description={"On the #{@created.plan} plan, with #{@created.seats} seats."}
    >
      <.button variant="outline" navigate="/onboarding">Create another</.button>
    </.empty>
    <.card :if={!@created} class="w-full">
      <.card_header>
        <.card_title level={2}>New workspace</.card_title>
        <.card_description>You can change all of this later.</.card_description>
      </.card_header>
      <.card_content>
        <.form for={@form} id="workspace" phx-change="validate" phx-submit="create">
          <.steps id="workspace-steps" value={@step} param="step">
            <:step value="about" title="About" fields={[@form[:name], @form[:kind]]}>
              <div class="columns">
                <.input field={@form[:name]} label="Name" placeholder="Greenhouse" required />
                <.select field={@form[:kind]} label="It is for a" options={~w(Company School Club)} />
              </div>
            </:step>
            <:step value="plan" title="Plan" fields={[@form[:plan], @form[:seats]]}>
              <div class="columns">
                <.radio_group field={@form[:plan]} label="Plan" options={~w(Free Team Business)} />
                <.number_input field={@form[:seats]} label="Seats" min={1} max={50} required />
              </div>
            </:step>
            <:step value="invite" title="Invite">
              <.tags_input
                field={@form[:invites]}
                label="Email addresses"
                description="Press Enter after each."
              />
            </:step>
            <:finish><.button>Create workspace</.button></:finish>
          </.steps>
        </.form>
      </.card_content>
    </.card>
    """
  end
end
