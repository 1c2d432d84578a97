defmodule Gallery.Demos.FlashToasts do
  @moduledoc "What `put_flash/3` says shows as a toast, on this page or on the next."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  def mount(_params, _session, socket), do: {:ok, socket}

  def handle_event("publish", _params, socket),
    do: {:noreply, socket |> put_flash(:info, "Published") |> push_navigate(to: "/flash-toasts")}

  def handle_event("pay", _params, socket),
    do: {:noreply, put_flash(socket, :error, "The card was declined")}

  def render(assigns) do
    ~H"""
    <.button variant="outline" phx-click="publish">Publish and go on</.button>
    <.button variant="outline" phx-click="pay">Pay</.button>
    <.toaster flash={@flash} />
    """
  end
end
