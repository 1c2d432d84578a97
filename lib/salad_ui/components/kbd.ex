defmodule SaladUI.Kbd do
  @moduledoc """
  A key of the keyboard.

      <.kbd>Esc</.kbd>
      <.kbd_group><.kbd>Ctrl</.kbd><.kbd>K</.kbd></.kbd_group>
  """

  use SaladUI, :component

  import SaladUI.Aria

  @doc "Renders a key."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def kbd(assigns) do
    ~H"""
    <kbd class={["salad-kbd", @class]} {aria(@rest)}>{render_slot(@inner_block)}</kbd>
    """
  end

  @doc "Holds keys that are pressed together. They read from left to right in any language."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def kbd_group(assigns) do
    ~H"""
    <kbd class={["salad-kbd-group", @class]} dir="ltr" {aria(@rest)}>{render_slot(@inner_block)}</kbd>
    """
  end
end
