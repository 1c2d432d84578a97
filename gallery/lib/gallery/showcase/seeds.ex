defmodule Gallery.Showcase.Seeds do
  @moduledoc "Twelve weeks of orders, the same on every run."

  alias Gallery.Showcase.Order

  @first_names ~w(Amara Bruno Chloe Dev Elif Femi Greta Hiro Ines Jonas Kavya Leo Mina)
  @last_names ~w(Okafor Silva Martin Patel Kaya Novak Berg Tanaka Costa Weber Haddad)
  @orders_by_week [7, 9, 8, 11, 9, 10, 13, 11, 12, 11, 14, 15]

  @doc "The shop's clock stands still, so that its figures never age."
  @spec today() :: Date.t()
  def today, do: ~D[2025-06-29]

  @doc "The orders, oldest first."
  @spec orders() :: [Order.t()]
  def orders do
    days_ago =
      for {count, week} <- Enum.zip(@orders_by_week, 11..0//-1), index <- (count - 1)..0//-1 do
        week * 7 + div(index * 7, count)
      end

    for {days, id} <- Enum.with_index(days_ago, 1001), do: order(id, days)
  end

  defp order(id, days_ago) do
    {first, last} = {pick(@first_names, id), pick(@last_names, id)}

    %Order{
      id: id,
      customer: "#{first} #{last}",
      email: String.downcase("#{first}.#{last}@example.com"),
      status: status(id, days_ago),
      channel: pick([:online, :online, :market], id),
      total: Decimal.new(1, 6000 + 50 * :erlang.phash2(id, 240), -2),
      placed_on: Date.add(today(), -days_ago)
    }
  end

  defp status(id, _days_ago) when rem(id, 15) == 0, do: :refunded

  defp status(id, days_ago) when days_ago < 14,
    do: pick(~w(paid pending shipped paid pending)a, id)

  defp status(_id, _days_ago), do: :shipped

  defp pick(list, id), do: Enum.at(list, rem(id, length(list)))
end
