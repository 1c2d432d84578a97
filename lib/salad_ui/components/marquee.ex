defmodule SaladUI.Marquee do
  @moduledoc """
  Content that scrolls by, without end.

      <.marquee id="customers" auto-fill pause-on-interaction aria-label="Our customers">
        <.marquee_item :for={name <- @customers}>{name}</.marquee_item>
      </.marquee>

  The copies that fill the gap follow patches. They have no ids, and cannot be clicked or focused.
  For a user who prefers reduced motion it stands still, and scrolls by hand. With
  `pause-on-interaction`, a finger pauses it only until it lifts.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-pause-changed` | `paused` |
  | `on-loop-complete`, `on-complete` | |

  ## Commands

  `pause`, `resume`, `toggle_pause` and `restart`.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text
  import SaladUI.Wiring

  @sides ~w(start end top bottom)

  @doc "Renders the moving strip."
  attr :id, :string, required: true
  attr :side, :string, default: "start", values: @sides, doc: "Where the content goes."
  attr :reverse, :boolean, default: false
  attr :speed, :integer, default: 50, doc: "In pixels a second."
  attr :delay, :any, default: 0, doc: "In seconds."
  attr :spacing, :string, default: "1rem", doc: "The gap between items."
  attr :"loop-count", :integer, default: 0, doc: "0 is without end."

  attr :"auto-fill", :boolean,
    default: false,
    doc: "Repeats short content until it fills the box."

  attr :"pause-on-interaction", :boolean,
    default: false,
    doc: "Pauses under the pointer or the focus."

  attr :paused, :boolean, default: nil, doc: "Applies when it changes."
  attr :"default-paused", :boolean, default: false, doc: "Read once."
  attr :edges, :boolean, default: true, doc: "Fades the content out at both ends."
  attr :"aria-label", :string, default: "Scrolling content"
  attr :"on-pause-changed", :any, default: nil
  attr :"on-loop-complete", :any, default: nil
  attr :"on-complete", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def marquee(assigns) do
    assigns =
      assigns
      |> check_attrs!(side: @sides, speed: 1..100_000)
      |> translate([:"aria-label"])
      |> translate_script(["marquee"])
      |> wire(:marquee, ~w(
        paused side reverse speed delay spacing loop-count auto-fill pause-on-interaction
        default-paused translated
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-marquee-root", @class]}
      phx-hook="SaladUI"
      data-component="marquee"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      role="region"
      aria-label={assigns[:"aria-label"]}
      data-edges={@edges}
      data-orientation={if @side in ~w(top bottom), do: "vertical", else: "horizontal"}
      {aria(@rest)}
    >
      <div class="salad-marquee-viewport" data-part="viewport">
        <div class="salad-marquee-content" data-part="content">{render_slot(@inner_block)}</div>
        <div
          id={"#{@id}-copies"}
          class="salad-marquee-copies"
          data-part="copies"
          phx-update="ignore"
          aria-hidden="true"
          inert
        >
        </div>
      </div>
    </div>
    """
  end

  @doc "Holds one piece of the content."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def marquee_item(assigns) do
    ~H"""
    <div class={["salad-marquee-item", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end
end
