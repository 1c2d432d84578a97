defmodule SaladUI.ListingTest do
  use ExUnit.Case, async: true

  alias SaladUI.Listing

  doctest Listing

  @rows [
    %{
      id: 1,
      name: "Zoë",
      role: :admin,
      born: ~D[1990-12-01],
      pay: Decimal.new("10.50"),
      on: false
    },
    %{id: 2, name: "émile", role: :guest, born: ~D[2001-01-31], pay: Decimal.new(9), on: true},
    %{id: 3, name: "Ada", role: :guest, born: nil, pay: Decimal.new(100), on: false}
  ]
  @fields [:name, :role, :born, :pay, :on]
  @opts [sortable: @fields, filterable: @fields, search: [:name, :role]]

  defp ids(query) do
    {rows, _meta} = Listing.run(@rows, Plug.Conn.Query.decode(query), @opts)
    Enum.map(rows, & &1.id)
  end

  defp filter(field, op, value),
    do: "filters[0][field]=#{field}&filters[0][op]=#{op}&filters[0][value]#{value}"

  test "it sorts by the meaning of a value, with nil last" do
    assert ids("order_by[]=name") == [3, 2, 1]
    assert ids("order_by[]=pay") == [2, 1, 3]
    assert ids("order_by[]=born&order_directions[]=desc") == [2, 1, 3]
    assert ids("order_by[]=role&order_by[]=name&order_directions[]=desc") == [3, 2, 1]
  end

  test "a filter's value is read as the field's type" do
    assert ids(filter(:pay, ">%3D", "=10.5")) == [1, 3]
    assert ids(filter(:born, "<", "=2000-01-01")) == [1]
    assert ids(filter(:role, "in", "[]=guest")) == [2, 3]
    assert ids(filter(:on, "%3D%3D", "=false")) == [1, 3]
    assert ids(filter(:search, "ilike_and", "=GUEST+emi")) == [2]
  end

  test "junk gives a sensible page, and no atom" do
    unknown = "field_#{System.unique_integer([:positive])}"

    for query <- [
          "order_by[]=#{unknown}&order_directions[]=#{unknown}",
          "order_by[a]=b&order_directions=1&filters=x&page[]=1&page_size[a]=2",
          "page=#{String.duplicate("9", 400)}&page_size=-1",
          "page=99&page_size=999999",
          "filters[][field][]=name&filters[][op][a]=b",
          filter(unknown, unknown, "=x"),
          filter(:born, "<", "=soon"),
          filter(:pay, ">", "=1e999"),
          filter(:name, "ilike", "[a]=b"),
          filter(:name, "ilike", "=")
        ] do
      assert ids(query) == [1, 2, 3], query
    end

    assert_raise ArgumentError, fn -> String.to_existing_atom(unknown) end
    assert {_, %{page_size: 100}} = Listing.run(@rows, %{"page_size" => "999999"})
  end

  test "a page past the end is the last" do
    assert {[%{id: 3}], %{current_page: 2, total_count: 3, has_next_page?: false}} =
             Listing.run(@rows, %{"page" => "7", "page_size" => "2"})
  end

  test "a selection stands for some ids, or for all that match" do
    filters = [%{"field" => "role", "op" => "in", "value" => ["guest"]}]
    all = %{"all" => true, "except" => ["2"], "filters" => filters}
    assert [%{id: 3}] = Listing.selected(@rows, all, @opts)
    assert [%{id: 1}] = Listing.selected(@rows, %{"ids" => ["1", "77"]}, @opts)
    assert Listing.selected(@rows, %{}, @opts) == []
  end
end
