defmodule Gallery.Showcase.Figures do
  @moduledoc "The stat cards and the chart."

  use Gallery.Showcase.HTML

  attr :now, :map, required: true
  attr :before, :map, required: true

  def stats(assigns) do
    ~H"""
    <div class="shop-stats">
      <.stat label="Revenue" now={@now.revenue} before={@before.revenue} format={&money/1} />
      <.stat label="Orders" now={@now.orders} before={@before.orders} format={&to_string/1} />
      <.stat label="Average order" now={@now.average} before={@before.average} format={&money/1} />
      <.stat label="Market stall" now={@now.market} before={@before.market} format={&money/1} />
    </div>
    """
  end

  defp stat(assigns) do
    change = if assigns.before > 0, do: round(100 * (assigns.now / assigns.before - 1))
    assigns = assign(assigns, change: change)

    ~H"""
    <.card class="shop-stat">
      <.card_description>{@label}</.card_description>
      <.badge :if={@change} variant="outline" dir="ltr">
        <.glyph name={if @change < 0, do: "down", else: "up"} />{if @change > 0, do: "+"}{@change}%
      </.badge>
      <strong>{@format.(@now)}</strong>
      <small>In the last four weeks</small>
    </.card>
    """
  end

  attr :weeks, :list, required: true

  def revenue(assigns) do
    ~H"""
    <.card class="shop-revenue">
      <.card_header>
        <.card_title level={2}>Revenue by week</.card_title>
      </.card_header>
      <.card_content>
        <.chart
          id="revenue"
          name="Revenue by week, online and at the market"
          class="shop-chart"
          chart-data={chart_data(@weeks)}
          chart-options={chart_options()}
        />
      </.card_content>
    </.card>
    """
  end

  defp chart_data(weeks) do
    datasets =
      for channel <- Order.values(:channel) do
        %{label: word(channel), data: Enum.map(weeks, & &1[channel]), fill: true, tension: 0.4}
      end

    %{labels: Enum.map(weeks, &day(&1.start)), datasets: datasets}
  end

  defp chart_options do
    euros = %{style: "currency", currency: "EUR"}

    %{
      plugins: %{legend: %{position: "top", align: "end"}},
      scales: %{
        x: %{ticks: %{maxRotation: 0, autoSkipPadding: 16}},
        y: %{
          beginAtZero: true,
          grid: %{drawTicks: false},
          ticks: %{display: false, maxTicksLimit: 5, format: euros}
        }
      }
    }
  end
end
