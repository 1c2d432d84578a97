defmodule SaladUI.ButtonGroup do
  @moduledoc """
  Buttons that are joined into one bar.

      <.button_group aria-label="Message">
        <.button variant="outline">Archive</.button>
        <.button variant="outline">Snooze</.button>
      </.button_group>

  A member may also be a menu or a popover whose trigger wraps a button. For buttons that stay
  pressed, see `SaladUI.ToggleGroup`.
  """

  use SaladUI, :component

  import SaladUI.Aria

  @orientations ~w(horizontal vertical)

  @doc "Renders the group. Give it an `aria-label`."
  attr :orientation, :string, default: "horizontal", values: @orientations
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def button_group(assigns) do
    assigns = check_attrs!(assigns, orientation: @orientations)

    ~H"""
    <div
      class={["salad-button-group", "salad-button-group--#{@orientation}", @class]}
      role="group"
      data-orientation={@orientation}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Text that has the shape of a member."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def button_group_text(assigns) do
    ~H"""
    <span class={["salad-button-group-text", @class]} {aria(@rest)}>{render_slot(@inner_block)}</span>
    """
  end
end
