defmodule Gallery.Demos.DependentSelects do
  @moduledoc "The second select's options follow the first, and a choice that no longer fits is dropped."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  @cities %{"Ghana" => ~w(Accra Kumasi), "Japan" => ~w(Kyoto Osaka), "Peru" => ~w(Cusco Lima)}

  def mount(_params, _session, socket),
    do: {:ok, socket |> assign(countries: Map.keys(@cities)) |> choose(%{})}

  def handle_event("validate", %{"trip" => params}, socket),
    do: {:noreply, choose(socket, params)}

  defp choose(socket, params) do
    cities = Map.get(@cities, params["country"], [])
    params = if params["city"] in cities, do: params, else: Map.put(params, "city", nil)
    assign(socket, cities: cities, form: to_form(params, as: :trip))
  end

  def render(assigns) do
    ~H"""
    <.form for={@form} id="trip" class="grid gap-4 w-full max-w-sm" phx-change="validate">
      <.select field={@form[:country]} label="Country" options={@countries} placeholder="Choose" />
      <.select field={@form[:city]} label="City" options={@cities} disabled={@cities == []} />
    </.form>
    """
  end
end
