defmodule Gallery.Showcase.HTML do
  @moduledoc "What every template of the showcase has at hand, like an app's `html_helpers`."

  use Phoenix.Component

  defmacro __using__(_opts) do
    quote do
      use Phoenix.Component
      use SaladUI, names: "0.2"

      import Gallery.Showcase.HTML
      import SaladUI.JS

      alias Gallery.Showcase.{Actions, Order}
      alias Phoenix.LiveView.JS
    end
  end

  @circle "M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5"
  @glyphs %{
    "all" => "M2 2.5h5v5H2zM9.5 2.5H14v3H9.5zM9.5 8H14v5.5H9.5zM2 10h5v3.5H2z",
    "pending" => @circle <> "M8 4.75V8l2 1.5",
    "paid" => @circle <> "M5.5 8.25l1.75 1.75l3.25-3.75",
    "shipped" => "M8 1.75l5.5 3v6.5l-5.5 3l-5.5-3v-6.5zM2.5 4.75l5.5 3l5.5-3M8 7.75v6.5",
    "refunded" => "M5.5 3l-3 3l3 3M2.5 6h7.5a3.5 3.5 0 0 1 0 7H7",
    "Guides" =>
      "M8 4C7 3 5 2.75 2 2.75v9.5c3 0 5 .25 6 1.25c1-1 3-1.25 6-1.25v-9.5C11 2.75 9 3 8 4v9.5",
    "Forms" => "M1.75 4.5h12.5v7H1.75zM4.5 6.75v2.5",
    "Overlays" => "M5.5 5.5H14V14H5.5zM3 10.5H2V2h8.5v1",
    "Navigation" => @circle <> "M10.5 5.5L9 9l-3.5 1.5L7 7z",
    "Display" => "M2 2v12h12M5.5 11V8M8.75 11V4.5M12 11V6.5",
    "tour" => "M3.5 14V2.5h9l-2 3l2 3h-9",
    "leaf" => "M4 12C2 6 7 2.5 13.5 2.5C13.5 9 10 14 4 12M2.5 13.5L9 7",
    "search" => "M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.5 10.5l3 3",
    "plus" => "M8 3v10M3 8h10",
    "more" => "M8 3a.5.5 0 1 0 .01 0M8 7.5a.5.5 0 1 0 .01 0M8 12a.5.5 0 1 0 .01 0",
    "edit" => "M2.5 13.5l.75-3.25L11 2.5L13.5 5l-7.75 7.75zM9.5 4L12 6.5",
    "delete" => "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9",
    "up" => "M2 11.5l4-4L8.5 10L14 4.5M10 4.5h4v4",
    "down" => "M2 4.5l4 4L8.5 6l5.5 5.5M10 11.5h4v-4"
  }

  @doc "An icon. A Phoenix app would use its Heroicons."
  attr :name, :any, required: true

  def glyph(assigns) do
    assigns = assign(assigns, path: Map.fetch!(@glyphs, to_string(assigns.name)))

    ~H"""
    <svg class="shop-glyph" viewBox="0 0 16 16" aria-hidden="true"><path d={@path} /></svg>
    """
  end

  @spec money(Decimal.t() | float()) :: String.t()
  def money(amount) when is_float(amount), do: amount |> Decimal.from_float() |> money()

  def money(amount) do
    digits = amount |> Decimal.round(2) |> Decimal.to_string(:normal)
    "€" <> String.replace(digits, ~r/\B(?=(\d{3})+\.)/, ",")
  end

  @spec day(Date.t()) :: String.t()
  def day(date), do: Calendar.strftime(date, "%b %-d")

  @spec word(atom()) :: String.t()
  def word(value), do: Phoenix.Naming.humanize(value)

  @spec options(:status | :channel) :: [{String.t(), atom()}]
  def options(field),
    do: for(value <- Gallery.Showcase.Order.values(field), do: {word(value), value})

  @spec heading(atom()) :: String.t()
  def heading(status), do: "#{word(status || :all)} orders"
end
