defmodule Gallery.FixtureLive do
  @moduledoc """
  Serves a LiveView that a feature defines for itself: `Gallery.Fixtures.BusyDialog` is at
  `/fixtures/busy-dialog`, and gets the query's params as its session.
  """

  use Phoenix.LiveView

  @impl true
  def mount(%{"name" => name} = params, _session, socket) do
    name = name |> String.replace("-", "_") |> Macro.camelize()
    {:ok, assign(socket, fixture: Module.safe_concat(Gallery.Fixtures, name), params: params)}
  end

  @impl true
  def render(assigns) do
    ~H"""
    <main>{live_render(@socket, @fixture, id: "fixture", session: @params)}</main>
    """
  end
end
