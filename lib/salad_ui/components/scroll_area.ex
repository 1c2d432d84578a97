defmodule SaladUI.ScrollArea do
  @moduledoc """
  A box that scrolls, with scrollbars in the theme's look.

      <.scroll_area id="log" class="h-64" aria-label="Log">…</.scroll_area>

  Without an `id` it needs no script, has the browser's thin scrollbars, and takes no commands.

  ## Commands

  `focus`; `scroll_to_edge` with `edge` (`"top"`, `"right"`, `"bottom"` or `"left"`); and `scroll_to`
  with `top` or `left`. Both also take `behavior`, which may be `"smooth"`.

  ## Keys

  Once it has the focus, it scrolls by the browser's own keys.
  """

  use SaladUI, :component

  import SaladUI.Aria

  @doc "Renders the box. Give it a height or a width with `class`."
  attr :id, :string, default: nil
  attr :"aria-label", :string, default: nil, doc: "Makes it a named region."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def scroll_area(%{id: nil} = assigns) do
    ~H"""
    <div
      class={["salad-scroll-area", @class]}
      tabindex="0"
      role={assigns[:"aria-label"] && "region"}
      aria-label={assigns[:"aria-label"]}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  def scroll_area(assigns) do
    ~H"""
    <div
      id={@id}
      class={["salad-scroll-area-root", @class]}
      phx-hook="SaladUI"
      data-component="scroll-area"
      data-part="root"
      data-sleep
      {aria(@rest)}
    >
      <div
        class="salad-scroll-area-viewport"
        data-part="viewport"
        tabindex="0"
        role={assigns[:"aria-label"] && "region"}
        aria-label={assigns[:"aria-label"]}
      >
        <div data-part="content">{render_slot(@inner_block)}</div>
      </div>
      <div
        :for={axis <- ~w(vertical horizontal)}
        class="salad-scroll-area-scrollbar"
        data-part="scrollbar"
        data-value={axis}
      >
        <div class="salad-scroll-area-thumb" data-part="thumb"></div>
      </div>
      <div data-part="corner"></div>
    </div>
    """
  end
end
