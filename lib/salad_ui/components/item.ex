defmodule SaladUI.Item do
  @moduledoc """
  A row with a title, a description and actions: a setting, a person, a file.

      <.item_group>
        <.item title="Two-step sign-in" description="Ask for a code on a new device.">
          <:action><.button variant="outline" size="sm">Turn on</.button></:action>
        </.item>
        <.item title="Devices" navigate="/settings/devices" />
      </.item_group>
  """

  use SaladUI, :component

  import SaladUI.Aria

  @variants ~w(default outline muted)

  @doc "Renders a row. With `href`, `navigate` or `patch`, all of it but the actions is a link."
  attr :title, :string, required: true
  attr :description, :string, default: nil
  attr :variant, :string, default: "default", values: @variants
  attr :href, :any, default: nil
  attr :navigate, :string, default: nil
  attr :patch, :string, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :media, doc: "An icon, an avatar or a picture."
  slot :action
  slot :inner_block, doc: "Goes below the description."

  def item(assigns) do
    assigns = check_attrs!(assigns, variant: @variants)

    ~H"""
    <div class={["salad-item", @class]} data-variant={@variant} {aria(@rest)}>
      <div :if={@media != []} class="salad-item-media">{render_slot(@media)}</div>
      <div class="salad-item-content">
        <%= if @href || @navigate || @patch do %>
          <.link class="salad-item-title" href={@href} navigate={@navigate} patch={@patch}>{@title}</.link>
        <% else %>
          <p class="salad-item-title">{@title}</p>
        <% end %>
        <p :if={@description} class="salad-item-description">{@description}</p>
        {render_slot(@inner_block)}
      </div>
      <div :if={@action != []} class="salad-item-actions">{render_slot(@action)}</div>
    </div>
    """
  end

  @doc "Holds rows in one box, with lines between them."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def item_group(assigns) do
    ~H"""
    <div class={["salad-item-group", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end
end
