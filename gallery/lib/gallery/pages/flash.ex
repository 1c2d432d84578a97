defmodule Gallery.Pages.Flash do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Flash, group: "Overlays"

  import Phoenix.LiveView, only: [put_flash: 3]

  def handle_event("save", _params, socket), do: put_flash(socket, :info, "Order saved")

  def handle_event("fail", _params, socket),
    do: put_flash(socket, :error, "The card was declined")

  example :group, "From the server", "The group also tells of a lost connection." do
    ~H"""
    <.button variant="outline" phx-click="save">Save</.button>
    <.button variant="outline" phx-click="fail">Fail</.button>
    <.flash_group flash={@flash} />
    """
  end
end
