defmodule SaladUI.Card do
  @moduledoc """
  A box that holds one subject.

      <.card>
        <.card_header>
          <.card_title>Storage</.card_title>
          <.card_description>Across all projects.</.card_description>
        </.card_header>
        <.card_content>12 GB of 20 GB</.card_content>
        <.card_footer><.button>Upgrade</.button></.card_footer>
      </.card>
  """

  use SaladUI, :component

  import SaladUI.Aria

  @doc "Renders the box."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def card(assigns) do
    ~H"""
    <div class={["salad-card", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "Groups the title and the description."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def card_header(assigns) do
    ~H"""
    <div class={["salad-card-header", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "Names the card."
  attr :level, :integer, default: 3, values: 1..6, doc: "The heading's level in the page."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def card_title(assigns) do
    assigns = check_attrs!(assigns, level: 1..6)

    ~H"""
    <h3 class={["salad-card-title", @class]} aria-level={@level != 3 && @level} {aria(@rest)}>
      {render_slot(@inner_block)}
    </h3>
    """
  end

  @doc "Describes the card."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def card_description(assigns) do
    ~H"""
    <p class={["salad-card-description", @class]} {aria(@rest)}>{render_slot(@inner_block)}</p>
    """
  end

  @doc "Holds the body."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def card_content(assigns) do
    ~H"""
    <div class={["salad-card-content", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "Lines up the card's actions."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def card_footer(assigns) do
    ~H"""
    <div class={["salad-card-footer", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end
end
