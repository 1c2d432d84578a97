defmodule SaladUI.Twins.Live do
  @moduledoc "An ordinary LiveView form, which logs every event."

  use Phoenix.LiveView

  alias SaladUI.Twins.{HTML, Record, Runs, Stored}

  def mount(%{"id" => id}, _session, socket) do
    if connected?(socket), do: Runs.merge(id, %{"view" => self()})
    socket = socket |> assign(id: id) |> load() |> fresh_form()

    if socket.assigns.run["upload"],
      do: {:ok, allow_upload(socket, :x, accept: :any, max_entries: 20)},
      else: {:ok, socket}
  end

  def handle_event("validate", params, socket) do
    %{run: run, form: form} = socket.assigns
    changeset = Record.changeset(run, params["f"] || %{})
    socket = socket |> put_form(changeset) |> keep(Stored.values(form))
    {:noreply, log_form(socket, "validate", params)}
  end

  def handle_event("save", params, socket) do
    %{id: id, run: run} = socket.assigns
    changeset = Record.changeset(run, params["f"])
    socket |> put_form(changeset) |> log_form("save", params)
    if run["upload"], do: consume_uploaded_entries(socket, :x, fn _, _ -> {:ok, nil} end)

    # An edit form goes on with what it saved, and one that adds records starts afresh.
    saved = %{run["record"] | "x" => Ecto.Changeset.get_field(changeset, :x)}
    if run["edits"], do: Runs.merge(id, %{"record" => saved})

    # A form that was never edited is no other after a save, so what was withdrawn stays so.
    %{form: form} = socket.assigns
    before = if is_map_key(form.params, "x"), do: [], else: Stored.values(form)
    {:noreply, socket |> load() |> fresh_form(before)}
  end

  def handle_event(binding, params, socket) do
    Runs.log(socket.assigns.id, Map.put(params, "event", binding))
    {:noreply, socket}
  end

  def handle_info({:changed, %{"record" => _}}, socket),
    do: {:noreply, socket |> load() |> fresh_form()}

  def handle_info({:changed, %{"value" => value}}, %{assigns: %{form: form} = assigns} = socket) do
    socket = put_form(socket, Record.put(form.source, assigns.run, value))
    {:noreply, keep(socket, Stored.values(form))}
  end

  def handle_info({:changed, _settings}, socket),
    do: {:noreply, socket |> load() |> keep(Stored.values(socket.assigns.form))}

  def render(assigns) do
    ~H"""
    <.form for={@form} id="form" phx-change="validate" phx-submit="save">
      <HTML.fields form={@form} run={@run} kept={@kept} upload={assigns[:uploads][:x]} />
    </.form>
    """
  end

  defp load(socket), do: assign(socket, run: Map.delete(Runs.get(socket.assigns.id), "events"))

  defp fresh_form(socket, before \\ []),
    do: socket |> put_form(Record.changeset(socket.assigns.run)) |> keep(before)

  defp keep(%{assigns: assigns} = socket, before),
    do: assign(socket, kept: Stored.keep(assigns.run, assigns.form, assigns[:kept] || [], before))

  defp put_form(socket, changeset), do: assign(socket, form: Record.to_form(changeset))

  defp log_form(%{assigns: assigns} = socket, event, params) do
    Runs.log(assigns.id, %{
      event: event,
      target: params["_target"],
      params: params["f"],
      used: used_input?(assigns.form[:x]),
      files: assigns[:uploads] && Enum.map(assigns.uploads.x.entries, & &1.client_name)
    })

    socket
  end
end
