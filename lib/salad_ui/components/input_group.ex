defmodule SaladUI.InputGroup do
  @moduledoc """
  Text, icons and buttons around a control, inside its border and focus ring.

      <.input_group>
        <:leading>https://</:leading>
        <.input field={@form[:site]} label="Website" />
        <:trailing><.button type="button" variant="ghost" phx-click="check">Check</.button></:trailing>
      </.input_group>

  It holds one `input`, `textarea`, `select`, `number_input` or any other control that is a box. That
  control keeps its own attrs, and its label and messages show above and below the group. Give a
  width or a `size` to the group.

  Screen readers do not count the text around a control as part of its name. If it matters, as a
  unit does, say it in the label too. It needs no script.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Field, only: [assign_size: 1]

  @doc "Renders the group."
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true, doc: "The control."
  slot :leading, doc: "Before the control."
  slot :trailing, doc: "After the control."
  slot :top, doc: "A row above the control, as for a textarea's heading."
  slot :bottom, doc: "A row below the control, as for a textarea's buttons."

  def input_group(assigns) do
    assigns = assign_size(assigns)

    ~H"""
    <div class={["salad-input-group-root", @class]} role="group" {aria(@rest)}>
      <.addon side="top" content={@top} />
      <.addon side="leading" content={@leading} />
      <div class="salad-input-group-field">{render_slot(@inner_block)}</div>
      <.addon side="trailing" content={@trailing} />
      <.addon side="bottom" content={@bottom} />
    </div>
    """
  end

  defp addon(assigns) do
    ~H"""
    <div :if={@content != []} class="salad-input-group-addon" data-side={@side}>
      {render_slot(@content)}
    </div>
    """
  end
end
