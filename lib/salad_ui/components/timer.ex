defmodule SaladUI.Timer do
  @moduledoc """
  A countdown or a stopwatch.

      <.timer id="sale" to={@sale.ends_at} units={~w(days hours minutes seconds)} on-complete="sale_over" />

      <.timer id="lap">
        <.timer_action action="start"><.button>Start</.button></.timer_action>
        <.timer_action action="pause"><.button>Pause</.button></.timer_action>
      </.timer>

  It reads the device's clock, so it does not drift in a background tab, and `to` is as right as that
  clock is. The largest unit takes in those above it: 90 minutes are `90:00`.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-complete` | |
  | `on-tick` | `value` in milliseconds, `time`, `formattedTime` |

  ## Commands

  `start`, `pause`, `resume`, `reset` and `restart`.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Wiring

  @units ~w(days hours minutes seconds milliseconds)
  @actions ~w(start pause resume reset restart)

  @doc "Renders the time, and the actions below it."
  attr :id, :string, required: true
  attr :to, DateTime, default: nil, doc: "Counts down to this moment, from the start."
  attr :countdown, :boolean, default: false
  attr :"start-ms", :integer, default: 0, doc: "A change restarts the timer."
  attr :"target-ms", :integer, default: nil, doc: "Where it completes."
  attr :"auto-start", :boolean, default: false
  attr :interval, :integer, default: 1000, doc: "The time between ticks, in milliseconds."
  attr :units, :list, default: ~w(minutes seconds), doc: "Any of #{Enum.join(@units, ", ")}."
  attr :labels, :map, default: %{}, doc: ~s(Words to show under units: `%{"days" => "Tage"}`.)
  attr :"on-complete", :any, default: nil
  attr :"on-tick", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def timer(assigns) do
    for unit <- assigns.units, do: check_attrs!(%{units: unit}, units: @units)

    if assigns.countdown and !assigns.to and assigns[:"start-ms"] <= (assigns[:"target-ms"] || 0) do
      raise ArgumentError, "a countdown needs the attr to, or a start-ms above its target-ms"
    end

    assigns =
      wire(assigns, :timer, ~w(to target-ms countdown start-ms auto-start interval)a)

    ~H"""
    <div
      id={@id}
      class={["salad-timer-root", @class]}
      phx-hook="SaladUI"
      data-component="timer"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <div class="salad-timer-area" data-part="area" role="timer" dir="ltr">
        <span :for={unit <- @units} class="salad-timer-item" data-part="item" data-value={unit}>
          <span class="salad-timer-item-value" data-part="item-value">––</span>
          <span :if={@labels[unit]} class="salad-timer-item-label">{@labels[unit]}</span>
        </span>
      </div>
      <div :if={@inner_block != []} class="salad-timer-control" data-part="control">
        {render_slot(@inner_block)}
      </div>
    </div>
    """
  end

  @doc "Runs an action, and shows only while that makes sense. It may hold text or wrap a button."
  attr :action, :string, required: true, values: @actions
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def timer_action(assigns) do
    assigns = check_attrs!(assigns, action: @actions)

    ~H"""
    <div
      class={["salad-timer-action-trigger", @class]}
      data-part="action-trigger"
      data-value={@action}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end
end
