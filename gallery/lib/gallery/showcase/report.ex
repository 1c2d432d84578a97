defmodule Gallery.Showcase.Report do
  @moduledoc "Works out what the dashboard shows from a list of orders."

  alias Gallery.Showcase.{Order, Seeds}

  @page_size 8

  @doc "One page of the orders with a status, or with `nil` of all, and what surrounds it."
  @spec page([Order.t()], atom(), integer()) :: {[Order.t()], map()}
  def page(orders, status, number) do
    matches = Enum.filter(orders, &(status in [nil, &1.status]))
    count = length(matches)
    number = number |> min(ceil(count / @page_size)) |> max(1)
    rows = Enum.slice(matches, (number - 1) * @page_size, @page_size)
    {rows, %{number: number, size: @page_size, count: count, status: status}}
  end

  @spec summary([Order.t()]) :: map()
  def summary(orders) do
    %{
      counts: orders |> Enum.frequencies_by(& &1.status) |> Map.put(nil, length(orders)),
      latest: Enum.take(orders, @page_size),
      now: figures(in_weeks(orders, 0..3)),
      before: figures(in_weeks(orders, 4..7)),
      weeks: for(week <- 11..0//-1, do: week(orders, week))
    }
  end

  defp figures(orders) do
    %{
      revenue: revenue(orders),
      orders: length(orders),
      average: revenue(orders) / max(length(sold(orders)), 1),
      market: revenue(orders, :market)
    }
  end

  defp week(orders, week) do
    orders = in_weeks(orders, [week])

    %{
      start: Date.add(Seeds.today(), -7 * week - 6),
      online: revenue(orders, :online),
      market: revenue(orders, :market)
    }
  end

  defp in_weeks(orders, weeks_ago),
    do: Enum.filter(orders, &(div(Date.diff(Seeds.today(), &1.placed_on), 7) in weeks_ago))

  defp sold(orders), do: Enum.reject(orders, &(&1.status == :refunded))
  defp revenue(orders, channel), do: orders |> Enum.filter(&(&1.channel == channel)) |> revenue()

  defp revenue(orders),
    do:
      orders
      |> sold()
      |> Enum.reduce(Decimal.new(0), &Decimal.add(&1.total, &2))
      |> Decimal.to_float()
end
