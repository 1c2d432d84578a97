defmodule SaladUI.Param do
  @moduledoc """
  Reads the value of a control that holds text, numbers or dates.

  A field's value is often a param, and a request can give a param any shape or size. So no
  value raises or takes long: what a control cannot show counts as empty. What it can show keeps its
  spelling, so that it goes back as it came.
  """

  # It is no dependency of this library.
  @compile {:no_warn_undefined, Decimal}

  # Printing an integer takes time that grows with the square of its length.
  @most_digits 1000
  @largest Integer.pow(10, @most_digits)
  @most_entries 5000

  @doc """
  One value as text. `nil`, which means unset, stays.

      iex> Enum.map([1.5, :a, nil, %{"a" => "b"}, ["a"], <<255>>], &SaladUI.Param.text/1)
      ["1.5", "a", nil, "", "", ""]
  """
  @spec text(term()) :: String.t() | nil
  def text(nil), do: nil
  def text(value) when is_binary(value), do: if(String.valid?(value), do: value, else: "")
  def text(value) when is_integer(value) and abs(value) >= @largest, do: ""
  def text(value) when is_number(value) or is_atom(value), do: to_string(value)

  # Ecto casts "1e999999999" to one without complaint.
  def text(%{__struct__: Decimal, coef: coef, exp: exp} = value) do
    if abs(exp) > @most_digits or (is_integer(coef) and coef >= @largest),
      do: "",
      else: Decimal.to_string(value, :normal)
  end

  def text(%module{} = value) when module in [DateTime, NaiveDateTime],
    do: module.to_iso8601(value)

  def text(%_{} = value), do: if(String.Chars.impl_for(value), do: to_string(value), else: "")
  def text(_other), do: ""

  @doc """
  One value or several as a list, which is empty if there are more than `most`.

      iex> {SaladUI.Param.list("a"), SaladUI.Param.list([1, 2, 3], 2)}
      {["a"], []}
  """
  @spec list(term(), pos_integer()) :: list()
  def list(value, most \\ @most_entries)
  def list(values, most) when length(values) <= most, do: values
  def list(values, _most) when is_list(values), do: []
  def list(value, _most), do: List.wrap(value)

  @doc """
  A number as its exact text, or `nil` for anything else.

      iex> Enum.map(["1.50", 1.0e-7, "1,5", String.duplicate("9", 400)], &SaladUI.Param.decimal/1)
      ["1.50", "1.0e-7", nil, nil]
  """
  @spec decimal(term()) :: String.t() | nil
  def decimal(value), do: if(float(value), do: text(value))

  @doc "The float nearest to a number, or `nil`. It is for drawing, and never for submitting."
  @spec float(term()) :: float() | nil
  def float(value) do
    # `Float.parse/1` raises on more digits than a float has room for.
    with text when is_binary(text) and byte_size(text) <= 300 <- text(value),
         {number, ""} <- Float.parse(text) do
      number
    else
      _no_number -> nil
    end
  rescue
    ArgumentError -> nil
  end

  @doc """
  A date, with its time if it has one, as ISO 8601 text. Anything else is `""`.

      iex> Enum.map([~U[2027-03-01 22:30:00Z], "2027-03-01", "2027-02-31"], &SaladUI.Param.date/1)
      ["2027-03-01T22:30:00Z", "2027-03-01", ""]
  """
  @spec date(term()) :: String.t()
  def date(%{calendar: _, year: _, month: _, day: _} = date) when not is_map_key(date, :hour),
    do: Date.to_iso8601(date)

  def date(value) do
    with text when is_binary(text) and byte_size(text) <= 64 <- text(value),
         [_all, day] <- Regex.run(~r/\A(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d.*)?\z/, text),
         {:ok, _date} <- Date.from_iso8601(day) do
      text
    else
      _no_date -> ""
    end
  end

  @doc """
  A time of day as ISO 8601 text, with or without its seconds. Anything else is `""`.

      iex> Enum.map([~T[09:30:00.5], "09:30", "24:00", "9"], &SaladUI.Param.time/1)
      ["09:30:00.5", "09:30", "", ""]
  """
  @spec time(term()) :: String.t()
  def time(value) do
    text = text(value) || ""
    if text =~ ~r/\A([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?Z?)?\z/, do: text, else: ""
  end

  @doc "As `time/1` for the attr `key`, which is the developer's: it raises on anything else."
  @spec time!(term(), atom()) :: String.t()
  def time!(value, key) do
    with "" <- time(value) do
      raise ArgumentError, "expected the attr #{key} to be a time, got: #{inspect(value)}"
    end
  end

  @doc "A value for a native element: as it is if Phoenix can print it, or else as text."
  @spec printable(term()) :: term()
  def printable({:safe, _html} = value), do: value
  def printable(value) when is_boolean(value), do: value
  def printable(value) when is_struct(value, Decimal), do: text(value)

  def printable(%_{} = value),
    do: if(Phoenix.HTML.Safe.impl_for(value), do: value, else: text(value))

  def printable(chardata) when is_list(chardata) do
    chardata |> list() |> IO.chardata_to_string()
  rescue
    _error in [ArgumentError, UnicodeConversionError] -> ""
  end

  def printable(value), do: text(value)

  @doc "Reads `@value` and `default-value` with `read`, where they are set."
  @spec read_values(map(), (term() -> term())) :: map()
  def read_values(assigns, read) do
    for key <- [:value, :"default-value"], assigns[key] != nil, into: assigns do
      {key, read.(assigns[key])}
    end
  end
end
