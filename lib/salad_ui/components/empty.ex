defmodule SaladUI.Empty do
  @moduledoc """
  What a list or a page shows while it has nothing, with a way to begin.

      <.empty title="No invoices yet" description="Send one, and it will show here.">
        <:media><.icon name="hero-document-text" /></:media>
        <.button navigate="/invoices/new">New invoice</.button>
      </.empty>
  """

  use SaladUI, :component

  import SaladUI.Aria

  @variants ~w(default outline)

  @doc "Renders the message. Its content is the actions."
  attr :title, :string, required: true
  attr :description, :string, default: nil
  attr :variant, :string, default: "default", values: @variants
  attr :class, :any, default: nil
  attr :rest, :global
  slot :media, doc: "An icon or a picture."
  slot :inner_block

  def empty(assigns) do
    assigns = check_attrs!(assigns, variant: @variants)

    ~H"""
    <div class={["salad-empty", @class]} data-variant={@variant} {aria(@rest)}>
      <div :if={@media != []} class="salad-empty-media">{render_slot(@media)}</div>
      <p class="salad-empty-title">{@title}</p>
      <p :if={@description} class="salad-empty-description">{@description}</p>
      <div :if={@inner_block != []} class="salad-empty-actions">{render_slot(@inner_block)}</div>
    </div>
    """
  end
end
