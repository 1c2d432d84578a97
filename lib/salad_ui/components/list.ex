defmodule SaladUI.List do
  @moduledoc """
  The fields of one record, each beside its title.

      <.list>
        <:item title="Name">{@user.name}</:item>
        <:item title="Plan"><.badge>Pro</.badge></:item>
      </.list>

  It takes all that the `<.list>` of a generated Phoenix app takes.
  """

  use SaladUI, :component

  import SaladUI.Aria

  @doc "Renders a description list."
  attr :class, :any, default: nil
  attr :rest, :global

  slot :item, required: true do
    attr :title, :string, required: true
    attr :class, :any
  end

  def list(assigns) do
    ~H"""
    <dl class={["salad-list", @class]} {aria(@rest)}>
      <div :for={item <- @item} class={["salad-list-item", item[:class]]}>
        <dt class="salad-list-title">{item.title}</dt>
        <dd class="salad-list-value">{item.inner_block && render_slot(item)}</dd>
      </div>
    </dl>
    """
  end
end
