defmodule SaladUI.Separator do
  @moduledoc """
  A line between two groups of content.

      <.separator orientation="vertical" />
  """

  use SaladUI, :component

  import SaladUI.Aria

  @orientations ~w(horizontal vertical)

  @doc "Renders a separator."
  attr :orientation, :string, default: "horizontal", values: @orientations
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(disabled form name value)

  def separator(assigns) do
    assigns = check_attrs!(assigns, orientation: @orientations)

    ~H"""
    <div
      class={["salad-separator", @class]}
      role="separator"
      aria-orientation={@orientation}
      {aria(@rest)}
    >
    </div>
    """
  end
end
