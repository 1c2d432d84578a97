defmodule Gallery.Pages.ScrollArea do
  @moduledoc false
  use Gallery.Page, component: SaladUI.ScrollArea, group: "Display"

  example :basic, "Both axes, with commands" do
    ~H"""
    <.scroll_area id="log" class="framed" aria-label="Log">
      <ol class="lines">
        <li :for={line <- 1..30}>
          Line {line}: the request was answered in {line * 7} ms, from the cache in the nearest region.
        </li>
      </ol>
    </.scroll_area>
    <.button
      variant="outline"
      phx-click={dispatch_command("scroll_to_edge", to: "#log", detail: %{edge: "bottom"})}
    >To the end</.button>
    """
  end

  example :nested, "Nested" do
    ~H"""
    <.scroll_area id="outer" class="framed" aria-label="Outer">
      <p class="lines">Above the inner area.</p>
      <.scroll_area id="inner" class="framed" aria-label="Inner">
        <ol class="lines">
          <li :for={line <- 1..12}>Inner line {line}</li>
        </ol>
      </.scroll_area>
      <p class="lines">Below it.</p>
    </.scroll_area>
    """
  end
end
