defmodule Gallery.Pages.Button do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Button, group: "Forms"

  def handle_event("slow_save", _params, socket) do
    Process.sleep(1200)
    socket
  end

  example :variants, "Variants" do
    ~H"""
    <.button phx-click="clicked">Default</.button>
    <.button variant="secondary">Secondary</.button>
    <.button variant="outline">Outline</.button>
    <.button variant="ghost">Ghost</.button>
    <.button variant="destructive">Destructive</.button>
    <.button variant="link">Link</.button>
    """
  end

  example :sizes, "Sizes" do
    ~H"""
    <.button variant="outline" size="sm">Small</.button>
    <.button variant="outline">Default</.button>
    <.button variant="outline" size="lg">Large</.button>
    <.button variant="outline" size="icon" aria-label="Add">
      <svg viewBox="0 0 16 16" stroke="currentColor" stroke-width="1.5" aria-hidden="true">
        <path d="M8 3v10M3 8h10" />
      </svg>
    </.button>
    """
  end

  example :links, "Links", "With `href`, `navigate` or `patch`, it is a real link." do
    ~H"""
    <.button variant="outline" href="/accordion">Load a page</.button>
    <.button variant="outline" navigate="/dialog">Navigate</.button>
    <.button variant="outline" patch="/button?patched=true">Patch</.button>
    """
  end

  example :loading, "Loading", "The spinner shows by itself while a reply is awaited." do
    ~H"""
    <.button phx-click="slow_save">Save slowly</.button>
    <.button loading variant="secondary">Uploading</.button>
    <.button disabled>Disabled</.button>
    """
  end
end
