defmodule SaladUI.Skeleton do
  @moduledoc """
  A shape that stands in for content while it loads.

      <.skeleton class="h-4 w-48" />
  """

  use SaladUI, :component

  import SaladUI.Aria

  @doc "Renders a skeleton: one line of text, unless `class` gives it a size."
  attr :class, :any, default: nil
  attr :rest, :global

  def skeleton(assigns) do
    ~H"""
    <div class={["salad-skeleton", @class]} aria-hidden="true" {aria(@rest)}></div>
    """
  end
end
