defmodule Gallery.Demos.Members do
  @moduledoc "Each row has its own sheet, which opens with no round trip and closes once it is saved."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  import Ecto.Changeset
  import SaladUI.LiveView

  @members [
    %{id: 1, name: "Ada Okafor", email: "ada@example.com", role: "Owner"},
    %{id: 2, name: "Leo Tanaka", email: "leo@example.com", role: "Editor"},
    %{id: 3, name: "Mira Haddad", email: "mira@example.com", role: "Editor"},
    %{id: 4, name: "Tom Lindqvist", email: "tom@example.com", role: "Viewer"}
  ]

  def mount(_params, _session, socket),
    do: {:ok, assign(socket, forms: Enum.map(@members, &build(&1, %{})))}

  def handle_event("validate", %{"member_id" => id, "member" => params}, socket),
    do: {:noreply, put(socket, build(member(socket, id), params))}

  def handle_event("discard", %{"id" => id}, socket),
    do: {:noreply, put(socket, build(member(socket, id), %{}))}

  def handle_event("save", %{"member_id" => id, "member" => params}, socket) do
    form = build(member(socket, id), params)

    case apply_action(form.source, :update) do
      {:ok, member} ->
        {:noreply,
         socket
         |> put(build(member, %{}))
         |> send_command("edit-#{member.id}", "close")
         |> toast(:success, "#{member.name} is saved")}

      {:error, _changeset} ->
        {:noreply, put(socket, form)}
    end
  end

  defp member(socket, id), do: Enum.find(socket.assigns.forms, &("#{&1.data.id}" == id)).data

  defp put(socket, form),
    do:
      update(socket, :forms, fn all ->
        Enum.map(all, &if(&1.id == form.id, do: form, else: &1))
      end)

  defp build(member, params) do
    {member, %{name: :string, email: :string, role: :string}}
    |> cast(params, [:name, :email, :role])
    |> validate_required([:name, :email, :role])
    |> to_form(as: :member, id: "member-#{member.id}", action: :validate)
  end

  defp initials(name), do: name |> String.split() |> Enum.map_join(&String.first/1)

  def render(assigns) do
    ~H"""
    <.card class="w-full">
      <.card_header>
        <.card_title level={2}>Members</.card_title>
        <.card_description>Who can open this workspace, and what they may do.</.card_description>
      </.card_header>
      <.card_content>
        <.item_group>
          <.item
            :for={%{data: member} = form <- @forms}
            title={member.name}
            description={member.email}
          >
            <:media>
              <.avatar id={"avatar-#{member.id}"}>
                <.avatar_fallback>{initials(member.name)}</.avatar_fallback>
              </.avatar>
            </:media>
            <:action>
              <.badge variant="secondary">{member.role}</.badge>
              <.editor form={form} member={member} />
            </:action>
          </.item>
        </.item_group>
      </.card_content>
    </.card>
    <.toaster />
    """
  end

  defp editor(assigns) do
    ~H"""
    <.sheet id={"edit-#{@member.id}"} on-exit-complete="discard" phx-value-id={@member.id}>
      <.sheet_trigger>
        <.button variant="outline" size="sm" aria-label={"Edit #{@member.name}"}>Edit</.button>
      </.sheet_trigger>
      <.sheet_content>
        <.sheet_header>
          <.sheet_title>{@member.name}</.sheet_title>
          <.sheet_description>A new role applies at once.</.sheet_description>
        </.sheet_header>
        <.form for={@form} id={@form.id} class="grid gap-4" phx-change="validate" phx-submit="save">
          <input type="hidden" name="member_id" value={@member.id} />
          <.input field={@form[:name]} label="Name" />
          <.input field={@form[:email]} type="email" label="Email" />
          <.select field={@form[:role]} label="Role" options={~w(Owner Editor Viewer)} />
          <.sheet_footer>
            <.sheet_close><.button type="button" variant="outline">Cancel</.button></.sheet_close>
            <.button>Save</.button>
          </.sheet_footer>
        </.form>
      </.sheet_content>
    </.sheet>
    """
  end
end
