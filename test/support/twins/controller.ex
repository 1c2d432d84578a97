defmodule SaladUI.Twins.Controller do
  @moduledoc "The form with no LiveView, and the suite's way to act as the server."

  use Phoenix.Controller, formats: [:html]

  alias SaladUI.Twins.{HTML, Record, Runs}

  def edit(conn, %{"id" => id}) do
    run = Runs.get(id)
    form = run |> Record.changeset() |> Record.to_form()
    conn |> put_view(html: HTML) |> render(:plain, id: id, run: run, form: form)
  end

  def save(conn, %{"id" => id} = params) do
    Runs.log(id, %{event: "save", params: file_names(params["f"])})
    text(conn, "Saved")
  end

  def elsewhere(conn, _params), do: html(conn, ~s(<link rel="icon" href="data:,">Elsewhere))

  def controls(conn, _params) do
    controls =
      for module <- SaladUI.components(),
          {name, %{kind: :def, attrs: attrs}} <- module.__components__(),
          [:field, :name] -- Enum.map(attrs, & &1.name) == [],
          do: name

    json(conn, controls)
  end

  def events(conn, %{"id" => id}), do: json(conn, Runs.get(id)["events"])

  def change(conn, %{"id" => id}) do
    Runs.merge(id, conn.body_params)
    if view = Runs.get(id)["view"], do: tell(view, conn.body_params)
    json(conn, true)
  end

  # It returns once the view has sent its patch. The view may have gone with its connection.
  defp tell(view, changes) do
    send(view, {:changed, changes})
    :sys.get_state(view)
  catch
    :exit, _gone -> :ok
  end

  defp file_names(%Plug.Upload{filename: name}), do: name
  defp file_names(%{} = params), do: Map.new(params, fn {key, it} -> {key, file_names(it)} end)
  defp file_names(list) when is_list(list), do: Enum.map(list, &file_names/1)
  defp file_names(text), do: text
end
