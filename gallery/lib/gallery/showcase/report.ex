defmodule Gallery.Showcase.Report do
  @moduledoc "Works out what the dashboard shows from a list of orders."

  alias Gallery.Showcase.{Order, Seeds}
  alias SaladUI.Listing

  @page_size 8

  @listing [
    sortable: [:id, :customer, :placed_on, :total],
    filterable: [:status, :placed_on, :total],
    search: [:customer, :email, :id],
    order: [desc: :id],
    page_size: @page_size
  ]

  @spec page([Order.t()], map()) :: {[Order.t()], Listing.t()}
  def page(orders, params), do: Listing.run(orders, params, @listing)

  @spec selected([Order.t()], map(), Listing.t()) :: [Order.t()]
  def selected(orders, selection, meta),
    do: Listing.selected(orders, selection, [within: meta] ++ @listing)

  @doc "The one status that the list is filtered by, if there is such."
  @spec status(Listing.t()) :: atom()
  def status(%{flop: %{filters: filters}}) do
    chosen = for %{field: :status, value: value} <- filters, do: value
    Enum.find(Order.values(:status), &(chosen == [[to_string(&1)]]))
  end

  @doc "The first few customers that match, as options."
  @spec customers([Order.t()], String.t()) :: [{String.t(), String.t()}]
  def customers(orders, query) do
    filter = %{"field" => "search", "op" => "ilike_and", "value" => query}

    {found, _meta} =
      orders
      |> Enum.uniq_by(& &1.email)
      |> page(%{"filters" => [filter], "order_by" => ["customer"]})

    for order <- found, do: {order.customer, order.email}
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
