defmodule SaladUI.Button do
  @moduledoc """
  A button, or a link that looks like one.

      <.button phx-click="save">Save</.button>
      <.button variant="outline" navigate={~p"/users"}>Back</.button>

  `variant="primary"` looks like the default. A button with no variant that is next to it is
  outlined, so the two buttons of a generated Phoenix form look as they are meant:

      <.button variant="primary">Save</.button>
      <.button navigate={~p"/users"}>Cancel</.button>

  It shows a spinner while LiveView waits for the reply to its click, or to the submit of its form.
  """

  use SaladUI, :component

  import SaladUI.Aria

  @variants ~w(default primary secondary destructive outline ghost link)
  @sizes ~w(default sm lg icon)
  @link_attrs ~w(href navigate patch replace method csrf_token)a

  @doc "Renders a button. With `href`, `navigate` or `patch`, it is a link."
  attr :type, :string, default: nil, doc: "As in HTML: in a form, a button submits by default."
  attr :variant, :string, default: "default", values: @variants
  attr :size, :string, default: "default", values: @sizes
  attr :loading, :boolean, default: false, doc: "Shows the spinner and disables the button."
  attr :class, :any, default: nil

  attr :rest, :global,
    include: ~w(href navigate patch replace method csrf_token download target rel disabled form
                name value formaction formmethod formnovalidate popovertarget)

  slot :inner_block, required: true

  def button(%{rest: rest} = assigns) do
    assigns = check_attrs!(assigns, variant: @variants, size: @sizes)

    cond do
      !(rest[:href] || rest[:navigate] || rest[:patch]) ->
        as_button(assigns)

      # A link cannot be disabled, so one that leads nowhere for now is rendered as a button.
      rest[:disabled] || assigns.loading ->
        as_button(%{assigns | rest: Map.drop(rest, @link_attrs)})

      true ->
        as_link(assigns)
    end
  end

  defp as_button(assigns) do
    ~H"""
    <button
      type={@type}
      class={["salad-button", @class]}
      data-variant={@variant != "default" && @variant}
      data-size={@size != "default" && @size}
      aria-busy={@loading && "true"}
      {aria(if @loading, do: Map.put(@rest, :disabled, true), else: @rest)}
    >
      {render_slot(@inner_block)}
    </button>
    """
  end

  defp as_link(assigns) do
    ~H"""
    <.link
      class={["salad-button", @class]}
      data-variant={@variant != "default" && @variant}
      data-size={@size != "default" && @size}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.link>
    """
  end
end
