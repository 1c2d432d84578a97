defmodule SaladUI.Spinner do
  @moduledoc """
  Shows that something is under way.

      <.spinner />
      <p><.spinner label="" /> Saving…</p>

  It takes the colour of the text around it. A button has one of its own: see `SaladUI.Button`.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text

  @sizes ~w(default sm lg)

  @doc "Renders a spinner."
  attr :label, :string, default: "Loading", doc: "For screen readers. They skip an empty one."
  attr :size, :string, default: "default", values: @sizes
  attr :class, :any, default: nil
  attr :rest, :global

  def spinner(assigns) do
    assigns = assigns |> translate([:label]) |> check_attrs!(size: @sizes)

    ~H"""
    <span
      class={["salad-spinner", @class]}
      data-size={@size != "default" && @size}
      role={@label != "" && "progressbar"}
      aria-label={@label != "" && @label}
      {aria(@rest)}
    ></span>
    """
  end
end
