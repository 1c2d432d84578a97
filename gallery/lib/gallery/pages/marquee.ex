defmodule Gallery.Pages.Marquee do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Marquee, group: "Display"

  example :basic, "Filled, and paused by the pointer" do
    ~H"""
    <.marquee id="greens" auto-fill pause-on-interaction aria-label="Greens" on-pause-changed="paused">
      <.marquee_item :for={name <- ~w(Rocket Romaine Endive Cress)} id={name}>
        <.badge variant="outline">{name}</.badge>
      </.marquee_item>
    </.marquee>
    """
  end

  example :vertical, "Upward, three times" do
    ~H"""
    <.marquee id="news" side="top" speed={30} loop-count={3} aria-label="News" on-complete="done">
      <.marquee_item :for={day <- 1..5}>
        <p class="text-sm text-muted-foreground">Day {day}: all systems are well.</p>
      </.marquee_item>
    </.marquee>
    """
  end
end
