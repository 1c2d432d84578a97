defmodule Gallery.Pages.Headless do
  @moduledoc false
  use Gallery.Page,
    title: "Your own markup",
    group: "Guides",
    summary:
      "Any component's behaviour works on markup and classes of your own. Name the component " <>
        "on the root and each part with `data-part`, and style by `data-state`."

  example :accordion, "An accordion with none of our styles", "Try the arrow keys." do
    ~H"""
    <div
      id="notes"
      class="notes"
      phx-hook="SaladUI"
      data-component="accordion"
      data-options={json(%{multiple: true})}
      data-event-mappings={json(%{"value-changed" => "notes_changed"})}
    >
      <div :for={version <- ~w(2.1 2.0 1.9)} data-part="item" data-value={version}>
        <button data-part="trigger">Version {version}</button>
        <p data-part="content" class="text-sm text-muted-foreground" hidden>
          What is new in {version}.
        </p>
      </div>
    </div>
    """
  end
end
