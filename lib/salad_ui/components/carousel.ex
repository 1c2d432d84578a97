defmodule SaladUI.Carousel do
  @moduledoc """
  Slides that are paged through, swiped or played.

      <.carousel id="photos" aria-label="Photos" loop>
        <.carousel_item :for={photo <- @photos}><img src={photo.url} alt={photo.alt} /></.carousel_item>
      </.carousel>

  A vertical one needs a height: set `--salad-carousel-height`. For a user who prefers reduced motion
  it does not start playing by itself, and turns pages at once.

  Give slides that come and go an `id`. The one on show then stays on show, and if it goes itself,
  the one in its place shows. With no `id` or `:key`, a slide is known only by its position.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-page-changed` | `page`, from 0 |
  | `on-autoplay-status-changed` | `type`, `isPlaying`, `page` |
  | `on-drag-status-changed` | `type`, `isDragging`, `page` |

  ## Commands

  `scroll_next`, `scroll_prev`, `play`, `pause`, `refresh`; `scroll_to` with `page`; and
  `scroll_to_index` with a slide's `index`. The last two also take `instant`.

  ## Keys

  | Key | Action |
  |---|---|
  | Left, Right | On the slides or an indicator, turns the page. So do Up and Down, if it is vertical. |
  | Home, End | Goes to the first or last page. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text
  import SaladUI.Wiring

  @orientations ~w(horizontal vertical)
  @labels %{
    previous: "Previous slide",
    next: "Next slide",
    play: "Play",
    pause: "Pause",
    indicator: "Go to page %{page}",
    slide: "%{index} of %{count}",
    progress: "%{page} / %{pages}"
  }

  @doc "Renders the slides and their controls."
  attr :id, :string, required: true
  attr :page, :integer, default: nil, doc: "From 0. Applies when it changes."
  attr :"default-page", :integer, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`page` wins after every event's reply."
  attr :orientation, :string, default: "horizontal", values: @orientations
  attr :"slides-per-page", :any, default: 1
  attr :"slides-per-move", :integer, default: nil, doc: "Defaults to a page."
  attr :"auto-size", :boolean, default: false, doc: "Each slide keeps its own width."

  attr :align, :string,
    default: "start",
    values: ~w(start center end),
    doc: "Where a slide stops."

  attr :spacing, :string, default: "1rem"
  attr :padding, :string, default: nil, doc: "How much of the next slides shows."
  attr :"snap-type", :string, default: "mandatory", values: ~w(mandatory proximity)
  attr :"in-view-threshold", :float, default: nil, doc: "How much of a slide must show: 0.6."
  attr :loop, :boolean, default: nil, doc: "True with `autoplay`."
  attr :autoplay, :any, default: false, doc: "`true`, or the milliseconds that a page shows."
  attr :"allow-mouse-drag", :boolean, default: false
  attr :arrows, :boolean, default: true
  attr :indicators, :boolean, default: true
  attr :"progress-text", :boolean, default: false

  attr :labels, :map,
    default: %{},
    doc:
      "Replaces any of: #{@labels |> Map.keys() |> Enum.sort() |> Enum.map_join(", ", &"`#{&1}`")}."

  attr :"aria-label", :string, default: "Carousel"
  attr :"on-page-changed", :any, default: nil
  attr :"on-autoplay-status-changed", :any, default: nil
  attr :"on-drag-status-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def carousel(assigns) do
    assigns =
      assigns
      |> check_attrs!(
        orientation: @orientations,
        align: ~w(start center end),
        "snap-type": ~w(mandatory proximity)
      )
      |> translate([:"aria-label", labels: @labels])
      |> translate_script(["carousel", "slide"])
      |> wire(:carousel, ~w(
        page default-page slides-per-move padding in-view-threshold loop controlled
        orientation slides-per-page auto-size align snap-type autoplay allow-mouse-drag
        translated
      )a, spacing: nil, labels: nil)

    ~H"""
    <div
      id={@id}
      class={["salad-carousel-root", @class]}
      phx-hook="SaladUI"
      data-component="carousel"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      role="region"
      aria-label={assigns[:"aria-label"]}
      data-orientation={@orientation}
      {aria(@rest)}
    >
      <div id={"#{@id}-slides"} class="salad-carousel-item-group" data-part="item-group" tabindex="0">
        {render_slot(@inner_block)}
      </div>
      <div class="salad-carousel-control" data-part="control">
        <button
          :if={@autoplay}
          type="button"
          class="salad-carousel-autoplay-trigger"
          data-part="autoplay-trigger"
        ></button>
        <div
          :if={@indicators}
          id={"#{@id}-indicators"}
          class="salad-carousel-indicator-group"
          data-part="indicator-group"
          phx-update="ignore"
        >
          <template>
            <button type="button" class="salad-carousel-indicator" data-part="indicator"></button>
          </template>
        </div>
        <span
          :if={assigns[:"progress-text"]}
          class="salad-carousel-progress-text"
          data-part="progress-text"
          dir="ltr"
        ></span>
        <button
          :if={@arrows}
          type="button"
          class="salad-carousel-prev-trigger"
          data-part="prev-trigger"
          aria-label={@labels.previous}
        ></button>
        <button
          :if={@arrows}
          type="button"
          class="salad-carousel-next-trigger"
          data-part="next-trigger"
          aria-label={@labels.next}
        ></button>
      </div>
    </div>
    """
  end

  @doc "Holds one slide."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def carousel_item(assigns) do
    ~H"""
    <div class={["salad-carousel-item", @class]} data-part="item" {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end
end
