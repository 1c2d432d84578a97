defmodule SaladUI.Alert do
  @moduledoc """
  A message that stands out from the page.

      <.alert variant="destructive">
        <.alert_title>Payment failed</.alert_title>
        <.alert_description>Check the card's details.</.alert_description>
      </.alert>

  An icon that comes first sits beside the text.
  """

  use SaladUI, :component

  import SaladUI.Aria

  @variants ~w(default destructive)

  @doc "Renders the box. Screen readers announce one that a patch adds."
  attr :variant, :string, default: "default", values: @variants
  attr :role, :string, default: "alert", doc: "`status` or `note` interrupts less."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def alert(assigns) do
    assigns = check_attrs!(assigns, variant: @variants)

    ~H"""
    <div class={["salad-alert", @class]} role={@role} data-variant={@variant} {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Says what happened."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(disabled form name value)
  slot :inner_block, required: true

  def alert_title(assigns) do
    ~H"""
    <div class={["salad-alert-title", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "Gives the details."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(disabled form name value)
  slot :inner_block, required: true

  def alert_description(assigns) do
    ~H"""
    <div class={["salad-alert-description", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end
end
