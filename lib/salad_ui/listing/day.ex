defmodule SaladUI.Listing.Day do
  @moduledoc false
  # Turns a day on a time zone's clocks into the bound of a filter, and back.

  @latest ~U[9999-12-31 23:59:59.999999Z]

  @doc "The zone's name, which is UTC's for `nil`. It raises unless the zone is known."
  @spec zone!(String.t() | nil) :: String.t()
  def zone!(zone) when zone in [nil, "UTC"], do: "Etc/UTC"

  def zone!(zone) do
    case DateTime.now(zone) do
      {:ok, _now} ->
        zone

      {:error, :utc_only_time_zone_database} ->
        raise ArgumentError,
              "the time-zone #{inspect(zone)} needs a time zone database. Add the package tz, and " <>
                "`config :elixir, :time_zone_database, Tz.TimeZoneDatabase`"

      {:error, _reason} ->
        raise ArgumentError,
              ~s(expected the attr time-zone to be a name such as "Europe/Berlin", got: ) <>
                inspect(zone)
    end
  end

  @doc "A day's first moment for `>=` and its last for `<=`, in UTC, or `nil` if there is none."
  @spec bound(String.t(), String.t(), String.t()) :: String.t() | nil
  def bound(day, op, zone) do
    with {:ok, date} <- Date.from_iso8601(day),
         %DateTime{} = moment <- edge(date, op, zone) do
      [moment, @latest]
      |> Enum.min(DateTime)
      |> DateTime.shift_zone!("Etc/UTC")
      |> DateTime.to_iso8601()
    else
      _error -> nil
    end
  end

  @doc "The day of a bound, with its time unless it takes in that whole day. No offset means UTC."
  @spec locate(String.t(), String.t(), String.t()) ::
          {:edge, String.t()} | {:within, String.t(), String.t()} | nil
  def locate(bound, op, zone) do
    with %DateTime{} = moment <- parse(bound),
         {:ok, local} <- shift(moment, zone) do
      day = Date.to_iso8601(local)
      edge = parse(bound(day, op, zone) || "")

      if edge && DateTime.to_unix(edge) == DateTime.to_unix(moment),
        do: {:edge, day},
        else: {:within, day, Calendar.strftime(local, "%H:%M")}
    else
      _error -> nil
    end
  end

  @doc "The moment that ISO text names, or `nil`. No offset means UTC."
  @spec parse(String.t()) :: DateTime.t() | nil
  def parse(text) do
    Enum.find_value([text, text <> "Z"], fn text ->
      case DateTime.from_iso8601(text) do
        {:ok, moment, _offset} -> moment
        {:error, _reason} -> nil
      end
    end)
  rescue
    # An offset can take it out of the calendar's years.
    FunctionClauseError -> nil
  end

  # In the last hours of the calendar, a zone's clocks may be past its end.
  defp shift(%{year: 9999, month: 12, day: 31} = moment, _zone), do: {:ok, moment}
  defp shift(moment, zone), do: DateTime.shift_zone(moment, zone)

  # Some zones change their clocks at midnight, and so skip it or have it twice.
  defp edge(date, ">=", zone) do
    case DateTime.new(date, ~T[00:00:00], zone) do
      {:ok, moment} -> moment
      {:ambiguous, first, _second} -> first
      {:gap, _before, just_after} -> just_after
      {:error, _reason} -> nil
    end
  end

  defp edge(date, "<=", zone) do
    case DateTime.new(date, ~T[23:59:59.999999], zone) do
      {:ok, moment} -> moment
      {:ambiguous, _first, second} -> second
      {:gap, just_before, _after} -> just_before
      {:error, _reason} -> nil
    end
  end

  defp edge(_date, _op, _zone), do: nil
end
