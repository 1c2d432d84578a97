defmodule SaladUI.Breadcrumb do
  @moduledoc """
  The path to the current page.

      <.breadcrumb>
        <.breadcrumb_list>
          <.breadcrumb_item>
            <.breadcrumb_link navigate={~p"/"}>Home</.breadcrumb_link>
          </.breadcrumb_item>
          <.breadcrumb_separator />
          <.breadcrumb_item><.breadcrumb_page>Settings</.breadcrumb_page></.breadcrumb_item>
        </.breadcrumb_list>
      </.breadcrumb>

  It needs no script, and has no events or commands.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text

  @doc "Renders the landmark."
  attr :"aria-label", :string, default: "Breadcrumb"
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def breadcrumb(assigns) do
    assigns = translate(assigns, [:"aria-label"])

    ~H"""
    <nav class={["salad-breadcrumb-root", @class]} aria-label={assigns[:"aria-label"]} {aria(@rest)}>
      {render_slot(@inner_block)}
    </nav>
    """
  end

  @doc "Holds the items and the separators."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def breadcrumb_list(assigns) do
    ~H"""
    <ol class={["salad-breadcrumb-list", @class]} {aria(@rest)}>{render_slot(@inner_block)}</ol>
    """
  end

  @doc "One step of the path."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def breadcrumb_item(assigns) do
    ~H"""
    <li class={["salad-breadcrumb-item", @class]} {aria(@rest)}>{render_slot(@inner_block)}</li>
    """
  end

  @doc "A link, with the attributes of `Phoenix.Component.link/1`."
  attr :class, :any, default: nil

  attr :rest, :global,
    include: ~w(navigate patch replace download href hreflang ping referrerpolicy rel target type)

  slot :inner_block, required: true

  def breadcrumb_link(assigns) do
    ~H"""
    <.link class={["salad-breadcrumb-link", @class]} {aria(@rest)}>{render_slot(@inner_block)}</.link>
    """
  end

  @doc "The current page."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def breadcrumb_page(assigns) do
    ~H"""
    <span class={["salad-breadcrumb-page", @class]} aria-current="page" {aria(@rest)}>
      {render_slot(@inner_block)}
    </span>
    """
  end

  @doc "A chevron that follows the text's direction, or what it holds."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def breadcrumb_separator(assigns) do
    ~H"""
    <li
      class={["salad-breadcrumb-separator", @class]}
      aria-hidden="true"
      data-chevron={blank?(render_slot(@inner_block))}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </li>
    """
  end

  # A closing tag makes a slot of white space, to which LiveView may add comments for debugging.
  defp blank?(%Phoenix.LiveView.Rendered{static: [text]}), do: text =~ ~r/\A(\s|<!--.*?-->)*+\z/
  defp blank?(content), do: content == nil

  @doc "Stands for steps that are left out."
  attr :"aria-label", :string, default: "More"
  attr :class, :any, default: nil
  attr :rest, :global

  def breadcrumb_ellipsis(assigns) do
    assigns = translate(assigns, [:"aria-label"])

    ~H"""
    <span
      class={["salad-breadcrumb-ellipsis", @class]}
      role="img"
      aria-label={assigns[:"aria-label"]}
      {aria(@rest)}
    >…</span>
    """
  end
end
