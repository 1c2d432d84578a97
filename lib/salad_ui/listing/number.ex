defmodule SaladUI.Listing.Number do
  @moduledoc false
  # Reads any number that an `<input type="number">` can submit, such as ".8" and "1e3".

  @typedoc "The number is `digits * 10 ** exponent`."
  @type t :: {digits :: integer(), exponent :: integer()}

  # A number beyond a float's range is read as the end of that range.
  @most_digits 308

  @spec parse(String.t()) :: t() | nil
  def parse(text) do
    number =
      ~r/\A(?<sign>[+-]?)(?=\.?\d)(?<whole>\d*+)\.?(?<part>\d*)(e(?<exp>[+-]?\d{1,99}))?\z/i

    with %{"sign" => sign, "whole" => whole, "part" => part, "exp" => exponent} <-
           Regex.named_captures(number, text) do
      exponent = if exponent == "", do: 0, else: String.to_integer(exponent)
      digits = String.trim_leading(whole <> part, "0")
      {digits, exponent} = limit(digits, byte_size(digits) + exponent - byte_size(part))
      {String.to_integer(sign <> digits), exponent}
    end
  end

  @doc "An integer if the number is whole, or else the nearest float."
  @spec value(t()) :: number()
  def value(number), do: if(down(number) == up(number), do: down(number), else: float(number))

  @spec float(t()) :: float()
  def float({digits, exponent}), do: String.to_float("#{digits}.0e#{exponent}")

  @doc "Rounds down."
  @spec down(t()) :: integer()
  def down({digits, exponent}) when exponent >= 0, do: digits * 10 ** exponent
  def down({digits, exponent}), do: Integer.floor_div(digits, 10 ** -exponent)

  @doc "Rounds up."
  @spec up(t()) :: integer()
  def up({digits, exponent}), do: -down({-digits, exponent})

  @doc "A float as a person would type it: 1000 and 0.0001, where Elixir has 1.0e3 and 1.0e-4."
  @spec text(float()) :: String.t()
  def text(float) do
    short = Float.to_string(float)
    {_digits, exponent} = parse(short)

    cond do
      abs(float) >= 1.0e15 or exponent < -15 -> short
      float == trunc(float) -> Integer.to_string(trunc(float))
      true -> :erlang.float_to_binary(float, [:compact, decimals: -exponent])
    end
  end

  # `magnitude` is the place of the first digit, counted from the point.
  defp limit("", _magnitude), do: {"0", 0}
  defp limit(_digits, magnitude) when magnitude > @most_digits, do: {"1", @most_digits}
  defp limit(_digits, magnitude) when magnitude < -@most_digits, do: {"1", -@most_digits}

  defp limit(digits, magnitude) do
    digits = digits |> String.slice(0, @most_digits) |> String.trim_trailing("0")
    {digits, magnitude - byte_size(digits)}
  end
end
