defmodule SaladUI.Accordion do
  @moduledoc """
  A stack of headings that each reveal a section.

      <.accordion id="faq" default-value="shipping">
        <.accordion_item value="shipping">
          <.accordion_trigger>When will it arrive?</.accordion_trigger>
          <.accordion_content>Within three working days.</.accordion_content>
        </.accordion_item>
      </.accordion>

  A part cannot see the accordion's value. So give the content of an item that starts open `open`
  too, or it shows only when the script has loaded, and moves what is below it.

  For a stream, put `phx-update="stream"` on the accordion and an `id` on each item.

  An item is known by its `value`, and stays open while others come and go. One that goes and comes
  back is shut, unless the accordion's `value` names it.

  A search in the page, a link to an id, or an invalid field opens the item that holds it.

  With plain titles, one tag will do, and is quicker to render:

      <.accordion id="help">
        <:item value="refunds" title="Can I get a refund?">Within 30 days.</:item>
      </.accordion>

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed` | `value`: the open item or `nil`; a list if `type` is `"multiple"` |
  | `on-focus-changed` | `value`: the focused item or `nil` |

  ## Commands

  `focus`, and `set_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Enter, Space | Opens or closes the focused item. |
  | Down, Up | Moves to the next or previous item. Right and Left when horizontal. |
  | Home, End | Moves to the first or last item. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Wiring

  alias SaladUI.Choices

  @types ~w(single multiple)
  @orientations ~w(vertical horizontal)

  @doc "Renders the root, which holds the items."
  attr :id, :string, required: true
  attr :type, :string, default: "single", values: @types, doc: "How many items may be open."
  attr :value, :any, default: nil, doc: "The open item, or a list. Applies when it changes."
  attr :"default-value", :any, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :collapsible, :boolean, default: true, doc: "Lets the user close the only open item."
  attr :orientation, :string, default: "vertical", values: @orientations
  attr :disabled, :boolean, default: false
  attr :"on-value-changed", :any, default: nil
  attr :"on-focus-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global

  slot :item, doc: "A section with a text as its title, in place of the parts." do
    attr :value, :any, required: true
    attr :title, :string, required: true
    attr :disabled, :boolean
    attr :class, :any, doc: "For its content."
  end

  slot :inner_block

  def accordion(assigns) do
    assigns =
      assigns
      |> track_rest()
      |> check_attrs!(type: @types, orientation: @orientations)
      |> derive(opened: Choices.chosen(@value || assigns[:"default-value"]))
      |> wire(:accordion, ~w(
        value default-value type controlled collapsible orientation disabled
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-accordion-root", @class]}
      phx-hook="SaladUI"
      data-component="accordion"
      data-part="root"
      data-sleep
      data-orientation={@orientation}
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <div
        :for={{item, _index, key} <- keyed(@item)}
        :key={key}
        id={"accordion:#{@id}:item:#{key}"}
        class="salad-accordion-item"
        data-part="item"
        data-value={"#{item.value}"}
        data-disabled={item[:disabled]}
      >
        <h3 class="salad-accordion-heading">
          <button
            type="button"
            class="salad-accordion-item-trigger"
            data-part="item-trigger"
            aria-expanded="false"
          >
            {item.title}
          </button>
        </h3>
        <div
          class="salad-accordion-item-content"
          data-part="item-content"
          hidden={to_string(item.value) not in @opened && "until-found"}
        >
          <div class={["salad-accordion-body", item[:class]]}>{render_slot(item)}</div>
        </div>
      </div>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Holds one trigger and its content."
  attr :value, :any, required: true, doc: "Tells the item from the others."
  attr :disabled, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def accordion_item(assigns) do
    assigns = track_rest(assigns)

    ~H"""
    <div
      class={["salad-accordion-item", @class]}
      data-part="item"
      data-value={"#{@value}"}
      data-disabled={@disabled}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Renders the item's heading, as a button that opens it."
  attr :level, :integer, default: 3, values: 1..6, doc: "The heading's level in the page."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def accordion_trigger(assigns) do
    assigns = check_attrs!(assigns, level: 1..6)

    ~H"""
    <h3 class="salad-accordion-heading" aria-level={@level != 3 && @level}>
      <button
        type="button"
        class={["salad-accordion-item-trigger", @class]}
        data-part="item-trigger"
        aria-expanded="false"
        {aria(@rest)}
      >
        {render_slot(@inner_block)}
      </button>
    </h3>
    """
  end

  @doc "Renders the section that the item reveals."
  attr :open, :boolean, default: false, doc: "Shows it in the first render, if its item is open."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def accordion_content(assigns) do
    assigns = track_rest(assigns)

    ~H"""
    <div
      class="salad-accordion-item-content"
      data-part="item-content"
      hidden={!@open && "until-found"}
      {aria(@rest)}
    >
      <div class={["salad-accordion-body", @class]}>{render_slot(@inner_block)}</div>
    </div>
    """
  end
end
