defmodule SaladUI.Label do
  @moduledoc """
  Names a form control.

      <.label for={@form[:role].id}>Role</.label>
      <.select field={@form[:role]} options={~w(admin editor)} />

  `for` takes the id of a native input or of any control here. A click focuses that control, and
  flips one that is on or off. A control's own `label` attr does the same in one tag.
  """

  use SaladUI, :component

  import SaladUI.Aria

  @doc "Renders a label."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(disabled form name value for)
  slot :inner_block, required: true

  def label(assigns) do
    ~H"""
    <label class={["salad-label", @class]} {aria(@rest)}>{render_slot(@inner_block)}</label>
    """
  end
end
