defmodule SaladUI.Icon do
  @moduledoc """
  An icon that a CSS class draws, such as the Heroicons of a new Phoenix app.

      <.icon name="hero-bell" />
      <.icon name="salad-icon-check" label="Done" />

  `salad-icon-check`, `salad-icon-cross`, `salad-icon-minus` and `salad-icon-chevron` need no set-up.
  """

  use SaladUI, :component

  import SaladUI.Aria

  @doc "Renders an icon."
  attr :name, :string, required: true, doc: "The class that draws it."
  attr :label, :string, default: nil, doc: "Without one, screen readers skip the icon."
  attr :class, :any, default: nil
  attr :rest, :global

  def icon(assigns) do
    ~H"""
    <span
      class={["salad-icon", @name, @class]}
      role={@label && "img"}
      aria-label={@label}
      aria-hidden={!@label && "true"}
      {aria(@rest)}
    ></span>
    """
  end
end
