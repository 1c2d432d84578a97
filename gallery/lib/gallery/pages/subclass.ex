defmodule Gallery.Pages.Subclass do
  @moduledoc false
  use Gallery.Page,
    title: "Your own subclass",
    group: "Guides",
    summary:
      "A `Component` subclass declares its states, keys, visibility and ARIA in " <>
        "`getComponentConfig()`. `mix salad.gen.component` writes one for you."

  example :confirm, "A button that asks first", "Its script is `gallery/assets/confirm.ts`." do
    ~H"""
    <div
      id="delete-draft"
      phx-hook="SaladUI"
      data-component="confirm"
      data-options={json(%{item: "draft"})}
      data-event-mappings={json(%{confirmed: JS.push("delete")})}
    >
      <.button data-part="trigger" variant="outline">Delete draft</.button>
      <div data-part="content" class="flex flex-wrap items-center gap-3" hidden>
        <span data-part="question">Delete it for good?</span>
        <.button data-part="cancel" variant="outline">Keep</.button>
        <.button data-part="accept" variant="destructive">Delete</.button>
      </div>
    </div>
    """
  end
end
