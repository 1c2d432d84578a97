defmodule SaladUI.Header do
  @moduledoc """
  A page's heading, with a subtitle and actions.

      <.header>
        Orders
        <:subtitle>Those of the last 30 days.</:subtitle>
        <:actions><.button navigate={~p"/orders/new"}>New order</.button></:actions>
      </.header>

  It takes all that the `<.header>` of a generated Phoenix app takes.
  """

  use SaladUI, :component

  import SaladUI.Aria

  @doc "Renders the heading as an `<h1>`. The actions move below it where room is scarce."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true
  slot :subtitle
  slot :actions

  def header(assigns) do
    ~H"""
    <header class={["salad-header", @class]} {aria(@rest)}>
      <div class="salad-header-text">
        <h1 class="salad-header-title">{render_slot(@inner_block)}</h1>
        <p :if={@subtitle != []} class="salad-header-subtitle">{render_slot(@subtitle)}</p>
      </div>
      <div :if={@actions != []} class="salad-header-actions">{render_slot(@actions)}</div>
    </header>
    """
  end
end
