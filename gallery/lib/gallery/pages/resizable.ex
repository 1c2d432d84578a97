defmodule Gallery.Pages.Resizable do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Resizable, group: "Display"

  example :basic, "Nested", "The folders snap shut, and the browser remembers the sizes." do
    ~H"""
    <.resizable id="mail" class="app-frame stage" on-resize-end="resized" remember>
      <:pane name="folders" label="Folders" size={30} min={20} collapsible>
        <p class="p-3 text-sm text-muted-foreground">Folders</p>
      </:pane>
      <:pane name="main" label="Mail" min={30}>
        <.resizable id="reader" orientation="vertical">
          <:pane name="list" label="Messages" size={40} min={20}>
            <p class="p-3 text-sm text-muted-foreground">Messages</p>
          </:pane>
          <:pane name="text" label="Text" min={20}>
            <p class="p-3 text-sm text-muted-foreground">Text</p>
          </:pane>
        </.resizable>
      </:pane>
    </.resizable>
    """
  end
end
