defmodule SaladUI.Listing.Selection do
  @moduledoc false
  # Reads the payload of a data table's bulk action.

  @spec read(map()) :: {:ids, [String.t()]} | {:all, except :: [String.t()], filters :: term()}
  def read(%{"all" => true} = selection),
    do: {:all, keys(selection["except"]), selection["filters"]}

  def read(selection), do: {:ids, keys(selection["ids"])}

  defp keys(param) do
    for key <- List.wrap(param) do
      if is_binary(key) or is_integer(key),
        do: to_string(key),
        else: raise(ArgumentError, "expected the key of a row, got: #{inspect(key)}")
    end
  end
end
