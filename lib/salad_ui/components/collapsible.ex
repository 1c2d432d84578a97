defmodule SaladUI.Collapsible do
  @moduledoc """
  A section that a button shows and hides.

      <.collapsible id="advanced">
        <.collapsible_trigger><.button>Advanced</.button></.collapsible_trigger>
        <.collapsible_content>…</.collapsible_content>
      </.collapsible>

  A search in the page, a link to an id, or an invalid field in the content opens it.

  ## Events

  `on-open` and `on-close`, with `open`; `on-exit-complete`.

  ## Commands

  `open`, `close`, `toggle`, `measure_size` and `focus`.

  ## Keys

  | Key | Action |
  |---|---|
  | Enter, Space | On the trigger, shows or hides the content. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Wiring

  @doc "Renders the root, which holds the trigger and the content."
  attr :id, :string, required: true
  attr :disabled, :boolean, default: false
  attr :open, :boolean, default: false, doc: "Opens or closes it when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`open` wins after every event's reply."
  attr :"collapsed-height", :any, default: nil, doc: "Pixels, or a CSS length, that stay on show."
  attr :"collapsed-width", :any, default: nil
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-exit-complete", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def collapsible(assigns) do
    assigns =
      wire(assigns, :collapsible, ~w(
        collapsed-height collapsed-width open default-open controlled disabled
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-collapsible-root", @class]}
      phx-hook="SaladUI"
      data-component="collapsible"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Shows and hides the content. It may hold text or wrap a button."
  attr :as, :any, default: "div", doc: "A tag's name or a function component."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def collapsible_trigger(assigns) do
    ~H"""
    <.dynamic
      tag={@as}
      class={["salad-collapsible-trigger", @class]}
      data-part="trigger"
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  @doc "What is shown and hidden."
  attr :open, :boolean, default: false, doc: "Shows it in the first render of an open root."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def collapsible_content(assigns) do
    assigns = track_rest(assigns)

    ~H"""
    <div
      class={["salad-collapsible-content", @class]}
      data-part="content"
      hidden={!@open && "until-found"}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end
end
