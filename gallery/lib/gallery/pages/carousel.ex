defmodule Gallery.Pages.Carousel do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Carousel, group: "Display"

  example :basic, "Pages" do
    ~H"""
    <.carousel
      id="pages"
      aria-label="Numbers"
      slides-per-page={2}
      allow-mouse-drag
      progress-text
      on-page-changed="turned"
    >
      <.carousel_item :for={number <- 1..6} id={"number-#{number}"}>
        <div class="slide">{number}</div>
      </.carousel_item>
    </.carousel>
    """
  end

  example :autoplay, "Playing, with slides of their own width" do
    ~H"""
    <.carousel id="playing" aria-label="Letters" autoplay={3000} auto-size>
      <.carousel_item :for={letter <- ~w(A B C D E F)}>
        <div class={["slide", letter in ~w(B E) && "broad"]}>{letter}</div>
      </.carousel_item>
    </.carousel>
    """
  end

  example :vertical, "Vertical, in a loop" do
    ~H"""
    <.carousel id="upright" class="w-full max-w-sm" aria-label="Floors" orientation="vertical" loop>
      <.carousel_item :for={number <- 1..3}>
        <div class="slide">{number}</div>
      </.carousel_item>
    </.carousel>
    """
  end
end
