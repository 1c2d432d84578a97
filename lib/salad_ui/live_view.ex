defmodule SaladUI.LiveView do
  @moduledoc "Drives components from a LiveView or a LiveComponent."

  alias Phoenix.LiveView.Socket

  @doc """
  Sends a command to the component with this `id`.

  It runs after the patch of the same reply, so that reply may be the one that renders the
  component. The component's events fire as usual, but its form sees no `phx-change`.

      socket
      |> send_command("confirm", "open")
      |> send_command("code", "set_value", %{value: "1234"})
  """
  @spec send_command(Socket.t(), String.t(), String.t() | atom(), map() | keyword()) :: Socket.t()
  def send_command(%Socket{} = socket, id, command, params \\ %{}) do
    if not is_binary(id) or id == "" do
      raise ArgumentError, "send_command/4 expects a component's id, got: #{inspect(id)}"
    end

    payload = Map.put(SaladUI.JS.command!(command, params), :target, id)
    Phoenix.LiveView.push_event(socket, "saladui:command", payload)
  end
end
