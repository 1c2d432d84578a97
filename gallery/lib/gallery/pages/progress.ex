defmodule Gallery.Pages.Progress do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Progress, group: "Display"

  def assigns, do: %{done: 40}

  def handle_event("advance", _params, socket), do: update(socket, :done, &rem(&1 + 20, 120))

  example :linear, "Bars" do
    ~H"""
    <div class="grid gap-4 w-full max-w-sm">
      <.progress value={@done} aria-label="Upload" />
      <.progress indeterminate aria-label="Connecting" />
      <.button variant="outline" phx-click="advance">Advance</.button>
    </div>
    """
  end

  example :circular, "Rings, and upright" do
    ~H"""
    <.progress variant="circular" value={@done} aria-label="Import">{@done}%</.progress>
    <.progress variant="circular" indeterminate aria-label="Loading" />
    <.progress orientation="vertical" value={@done} aria-label="Level" />
    """
  end
end
