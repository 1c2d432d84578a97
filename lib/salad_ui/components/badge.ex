defmodule SaladUI.Badge do
  @moduledoc """
  A small label for a status or a count.

      <.badge variant="secondary">Draft</.badge>
  """

  use SaladUI, :component

  import SaladUI.Aria

  @variants ~w(default secondary destructive outline)

  @doc "Renders a badge."
  attr :variant, :string, default: "default", values: @variants
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def badge(assigns) do
    assigns = check_attrs!(assigns, variant: @variants)

    ~H"""
    <span class={["salad-badge", @class]} data-variant={@variant} {aria(@rest)}>
      {render_slot(@inner_block)}
    </span>
    """
  end
end
