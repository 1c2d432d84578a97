defmodule SaladUI.Progress do
  @moduledoc """
  How far a task has come, as a bar or a ring.

      <.progress value={@uploaded} max={@size} aria-label="Upload" />
      <.progress variant="circular" indeterminate aria-label="Loading" />

  It is drawn in SVG by the server, so it needs no script and no inline style.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Text

  @variants ~w(linear circular)

  @doc "Renders the bar or the ring."
  attr :value, :any, default: 0, doc: "A number. `nil` is the same as `indeterminate`."
  attr :min, :any, default: 0
  attr :max, :any, default: 100
  attr :indeterminate, :boolean, default: false
  attr :variant, :string, default: "linear", values: @variants
  attr :orientation, :string, default: "horizontal", values: ~w(horizontal vertical)

  attr :"value-text", :string,
    default: nil,
    doc: "What screen readers say in place of a percentage."

  attr :"aria-label", :string, default: "Progress"
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, doc: "Shows inside a ring."

  def progress(assigns) do
    assigns =
      assigns
      |> translate([:"aria-label"])
      |> check_attrs!(variant: @variants, orientation: ~w(horizontal vertical))
      |> derive(
        low: number!(:min, @min),
        high: number!(:max, @max),
        known: not @indeterminate and @value != nil,
        now: if(@known, do: number!(:value, @value) |> min(@high) |> max(@low)),
        percent: percent(@now, @low, @high)
      )

    ~H"""
    <div
      class={["salad-progress-root", @class]}
      role="progressbar"
      data-variant={@variant}
      data-orientation={@orientation}
      aria-label={assigns[:"aria-label"]}
      aria-valuemin={@min}
      aria-valuemax={@max}
      aria-valuenow={@now}
      aria-valuetext={assigns[:"value-text"]}
      {aria(@rest)}
    >
      <svg :if={@variant == "linear"} class="salad-progress-track" aria-hidden="true">
        <rect
          class="salad-progress-range"
          width={if @orientation == "vertical", do: "100%", else: "#{@percent}%"}
          height={if @orientation == "vertical", do: "#{@percent}%", else: "100%"}
        />
      </svg>
      <svg
        :if={@variant == "circular"}
        class="salad-progress-circle"
        viewBox="0 0 40 40"
        aria-hidden="true"
      >
        <circle class="salad-progress-circle-track" cx="20" cy="20" r="18" />
        <circle
          class="salad-progress-circle-range"
          cx="20"
          cy="20"
          r="18"
          pathLength="100"
          stroke-dasharray={"#{@percent} 100"}
        />
      </svg>
      {render_slot(@inner_block)}
    </div>
    """
  end

  defp percent(nil, _low, _high), do: 30
  defp percent(_now, low, high) when high <= low, do: 0
  defp percent(now, low, high), do: Float.round(100 * (now - low) / (high - low), 2)

  defp number!(key, value) do
    case is_number(value) || (String.Chars.impl_for(value) && Float.parse(to_string(value))) do
      true ->
        value

      {number, ""} ->
        number

      _other ->
        raise ArgumentError, "expected the attr #{key} to be a number, got: #{inspect(value)}"
    end
  end
end
