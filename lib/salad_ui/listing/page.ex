defmodule SaladUI.Listing.Page do
  @moduledoc false
  # Reads Flop's `page` and `page_size` params, or its `offset` and `limit`.

  @doc "The offset and the size of the page. One that is past the end becomes the last."
  @spec read(map(), non_neg_integer(), keyword()) :: {non_neg_integer(), pos_integer()}
  def read(params, total, opts) do
    params = one_kind(params)
    asked = positive(params["page_size"]) || positive(params["limit"])
    size = min(asked || opts[:page_size], opts[:max_page_size])
    offset = positive(params["offset"]) || ((positive(params["page"]) || 1) - 1) * size
    {if(offset < total, do: offset, else: div(max(total - 1, 0), size) * size), size}
  end

  # Flop takes neither kind if it gets both.
  defp one_kind(params) do
    given? = fn names -> Enum.any?(names, &(params[&1] not in [nil, ""])) end
    if given?.(~w(page page_size)) and given?.(~w(offset limit)), do: %{}, else: params
  end

  defp positive(number) when is_integer(number), do: if(number > 0, do: number)

  defp positive(text) do
    if is_binary(text) and text =~ ~r/\A\+?\d{1,18}\z/, do: positive(String.to_integer(text))
  end
end
