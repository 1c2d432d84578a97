defmodule Gallery.Pages.Kbd do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Kbd, group: "Display"

  example :basic, "In text and in a button" do
    ~H"""
    <p class="text-sm text-muted-foreground">
      Press
      <.kbd_group>
        <.kbd>Ctrl</.kbd><.kbd>K</.kbd>
      </.kbd_group>
      to search.
    </p>
    <.button>Send
    <.kbd>⏎</.kbd></.button>
    """
  end
end
