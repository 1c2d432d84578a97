defmodule Gallery.Pages.Timer do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Timer, group: "Display"

  example :countdown, "Countdown" do
    ~H"""
    <.timer id="tea" countdown start-ms={180_000} on-complete="tea_ready">
      <.timer_action action="start"><.button>Start</.button></.timer_action>
      <.timer_action action="pause"><.button>Pause</.button></.timer_action>
      <.timer_action action="resume"><.button>Resume</.button></.timer_action>
      <.timer_action action="reset"><.button variant="outline">Reset</.button></.timer_action>
    </.timer>
    """
  end

  example :moment, "To a moment" do
    ~H"""
    <.timer
      id="launch"
      to={~U[2040-01-01 00:00:00Z]}
      units={~w(days hours minutes seconds)}
      labels={%{"days" => "days", "hours" => "hours", "minutes" => "min", "seconds" => "sec"}}
    />
    """
  end

  example :stopwatch, "Stopwatch" do
    ~H"""
    <.timer id="visit" auto-start units={~w(hours minutes seconds)} />
    """
  end
end
