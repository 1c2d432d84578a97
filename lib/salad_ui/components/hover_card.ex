defmodule SaladUI.HoverCard do
  @moduledoc """
  A preview of what is behind a link, shown on hover, on focus and on a long press.

      <.hover_card id="ada">
        <.hover_card_trigger><.link navigate={~p"/ada"}>@ada</.link></.hover_card_trigger>
        <.hover_card_content>Ada Lovelace writes programs.</.hover_card_content>
      </.hover_card>

  A tap follows the link, so the card should hold nothing that the link does not lead to.

  Several triggers, each with a `value`, can share one card. It moves to the one in use, and
  `on-trigger-value-changed` tells the server what to render in it.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-open`, `on-close` | `open` |
  | `on-trigger-value-changed` | `value` |
  | `on-escape-key-down`, `on-interact-outside`, `on-exit-complete` | |

  ## Commands

  `open`, `close`, `toggle`, `focus`, `reposition`, and `set_trigger_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Tab | Shows the card while the trigger, or a link in the card, has the focus. |
  | Escape | Hides the card. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Wiring

  @doc "Renders the root, which holds the triggers and the content."
  attr :id, :string, required: true
  attr :"open-delay", :integer, default: 300, doc: "In milliseconds."
  attr :"close-delay", :integer, default: 200
  attr :disabled, :boolean, default: false
  attr :open, :boolean, default: false, doc: "Opens or closes it when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`open` wins after every event's reply."
  attr :positioning, :map, default: nil, doc: "Zag's options, such as `%{flip: false}`."
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-trigger-value-changed", :any, default: nil, doc: "Tells which trigger it is at."
  attr :"on-escape-key-down", :any, default: nil
  attr :"on-interact-outside", :any, default: nil
  attr :"on-exit-complete", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def hover_card(assigns) do
    assigns =
      wire(assigns, :hover_card, ~w(
        positioning open-delay close-delay open default-open controlled disabled
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-hover-card-root", @class]}
      phx-hook="SaladUI"
      data-component="hover-card"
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

  @doc "What the card is about. It may hold text or wrap a link."
  attr :value, :string, default: nil, doc: "Tells several triggers apart."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def hover_card_trigger(assigns) do
    ~H"""
    <div
      class={["salad-hover-card-trigger", @class]}
      data-part="trigger"
      data-value={@value}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Renders the card."
  attr :side, :string, default: "top", values: ~w(top right bottom left)
  attr :align, :string, default: "center", values: ~w(start center end)
  attr :"side-offset", :integer, default: 8, doc: "The gap to the trigger, in pixels."
  attr :"align-offset", :integer, default: 0
  attr :arrow, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  def hover_card_content(assigns), do: SaladUI.Popup.popup(assigns, "salad-hover-card-content")
end
