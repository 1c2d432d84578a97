defmodule SaladUI.Listing.Value do
  @moduledoc false
  # Makes the values of rows and the text of params comparable with `<` and `==`.

  alias SaladUI.Listing.{Day, Number}

  # The letters that Unicode does not take apart. The combobox's script has the same.
  @plain %{"đ" => "d", "ł" => "l", "ø" => "o", "ı" => "i", "ß" => "ss"}

  @spec key(term()) :: term()
  def key(%Date{} = date), do: Date.to_gregorian_days(date)
  def key(%Time{} = time), do: Time.to_seconds_after_midnight(time)
  def key(%NaiveDateTime{} = time), do: NaiveDateTime.to_gregorian_seconds(time)
  def key(%DateTime{} = time), do: DateTime.to_gregorian_seconds(time)
  def key(%{__struct__: Decimal} = decimal), do: parse(to_string(decimal), 0)
  def key(text) when is_binary(text), do: {fold(text), text}
  def key(atom) when is_atom(atom), do: key(Atom.to_string(atom))
  def key(list) when is_list(list), do: Enum.map(list, &key/1)
  def key(other), do: other

  @doc "The key of a param, read as the type of `sample`, or `nil` if it is not one."
  @spec parse(String.t(), term()) :: term()
  def parse(text, %DateTime{}), do: if(moment = Day.parse(text), do: key(moment))

  def parse(text, %Date{}),
    do: iso(text, Date) || iso(text, NaiveDateTime, &NaiveDateTime.to_date/1)

  def parse(text, %type{}) when type in [Time, NaiveDateTime], do: iso(text, type)

  def parse(text, sample) when is_float(sample),
    do: if(number = Number.parse(text), do: Number.float(number))

  def parse(text, sample) when is_integer(sample) or is_struct(sample, Decimal),
    do: if(number = Number.parse(text), do: Number.value(number))

  def parse(text, sample) when is_boolean(sample) do
    if text in ~w(true 1 false 0), do: key(text in ~w(true 1))
  end

  def parse(text, _sample), do: key(text)

  @doc "Text without its case and accents."
  @spec fold(String.t()) :: String.t()
  def fold(text) do
    if ascii?(text) do
      String.downcase(text, :ascii)
    else
      text
      |> String.normalize(:nfkd)
      |> String.replace(~r/\p{Mn}/u, "")
      |> String.downcase()
      |> String.replace(Map.keys(@plain), &@plain[&1])
    end
  end

  defp ascii?(<<byte, rest::binary>>), do: byte < 128 and ascii?(rest)
  defp ascii?(<<>>), do: true

  defp iso(text, type, convert \\ & &1) do
    case type.from_iso8601(text) do
      {:ok, value} -> key(convert.(value))
      {:error, _reason} -> nil
    end
  end
end
