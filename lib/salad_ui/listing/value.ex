defmodule SaladUI.Listing.Value do
  @moduledoc false
  # Makes the values of rows and the text of params comparable with `<` and `==`.

  @spec key(term()) :: term()
  def key(%Date{} = date), do: Date.to_gregorian_days(date)
  def key(%Time{} = time), do: Time.to_seconds_after_midnight(time)
  def key(%NaiveDateTime{} = time), do: NaiveDateTime.to_gregorian_seconds(time)
  def key(%DateTime{} = time), do: DateTime.to_gregorian_seconds(time)
  def key(%{__struct__: Decimal} = decimal), do: number(to_string(decimal))
  def key(text) when is_binary(text), do: {fold(text), text}
  def key(atom) when is_atom(atom), do: key(Atom.to_string(atom))
  def key(other), do: other

  @doc "The key of a param, read as the type of `sample`, or `nil` if it is not one."
  @spec parse(String.t(), term()) :: term()
  def parse(text, %DateTime{}) do
    case DateTime.from_iso8601(text) do
      {:ok, time, _offset} -> key(time)
      {:error, _reason} -> nil
    end
  end

  def parse(text, %type{}) when type in [Date, Time, NaiveDateTime] do
    case type.from_iso8601(text) do
      {:ok, value} -> key(value)
      {:error, _reason} -> nil
    end
  end

  def parse(text, sample) when is_number(sample) or is_struct(sample, Decimal), do: number(text)
  def parse(text, _sample), do: key(text)

  @doc "Text without its case and accents."
  @spec fold(String.t()) :: String.t()
  def fold(text) do
    text |> String.normalize(:nfd) |> String.replace(~r/\p{Mn}/u, "") |> String.downcase()
  end

  defp number(text) do
    cond do
      text =~ ~r/\A-?\d{1,40}\z/ -> String.to_integer(text)
      text =~ ~r/\A-?\d{1,40}(\.\d+)?(e[+-]?\d\d?)?\z/i -> elem(Float.parse(text), 0)
      true -> nil
    end
  end
end
