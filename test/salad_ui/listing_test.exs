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
          filter(:pay, ">", "=lots"),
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

  test "a selection within a meta has only rows that still match" do
    {_rows, meta} =
      Listing.run(@rows, Plug.Conn.Query.decode(filter(:on, "in", "[]=false")), @opts)

    opts = [within: meta] ++ @opts
    assert [%{id: 1}] = Listing.selected(@rows, %{"ids" => ~w(1 2)}, opts)
    assert [%{id: 3}] = Listing.selected(@rows, %{"all" => true, "except" => [1]}, opts)
    assert_raise ArgumentError, fn -> Listing.selected(@rows, %{"ids" => ["1"]}, within: meta) end
  end

  test "a selection raises for a filter that it cannot apply, whatever the rows" do
    guest = %{"field" => "role", "op" => "in", "value" => ["guest"]}
    all = &%{"all" => true, "except" => [], "filters" => &1}
    no_roles = Enum.map(@rows, &%{&1 | role: nil})
    assert Listing.selected(no_roles, all.([guest]), @opts) == []

    for rows <- [@rows, [], no_roles],
        {filters, opts} <- [
          {[guest], []},
          {[%{guest | "field" => "id"}], @opts},
          {[%{guest | "op" => "near"}], @opts},
          {[%{guest | "value" => %{}}], @opts},
          {[%{guest | "value" => []}], @opts},
          {List.duplicate(guest, 21), @opts},
          {"junk", @opts}
        ] do
      assert_raise ArgumentError, ~r/cannot apply/, fn ->
        Listing.selected(rows, all.(filters), opts)
      end
    end

    assert_raise ArgumentError, ~r/"soon".*does not suit/, fn ->
      Listing.selected(@rows, all.([%{"field" => "born", "op" => "<", "value" => "soon"}]), @opts)
    end
  end

  test "more rows than the user saw are noticed" do
    assert Listing.more_than_seen?(@rows, %{"count" => 2})
    refute Listing.more_than_seen?(@rows, %{"count" => 3})

    assert_raise ArgumentError, ~r/a count/, fn ->
      Listing.more_than_seen?(3, %{"count" => nil})
    end
  end

  test "a link may repeat a default order that is not sortable, and ask for no other" do
    opts = [sortable: [:name], order: [desc: :on, asc: :name]]
    order = &%{"order_by" => ~w(on name), "order_directions" => [&1, "asc"]}
    assert {[%{id: 2}, %{id: 3}, %{id: 1}], _} = Listing.run(@rows, order.("desc"), opts)
    assert {[%{id: 3}, %{id: 2}, %{id: 1}], _} = Listing.run(@rows, order.("asc"), opts)
  end

  test "a search folds text as the combobox does, and reads a repeated word once" do
    search = fn rows, text ->
      params = %{"filters" => [%{"field" => "search", "op" => "ilike_and", "value" => text}]}
      {:reductions, before} = Process.info(self(), :reductions)
      {_rows, meta} = Listing.run(rows, params, search: [:name])
      {meta.total_count, elem(Process.info(self(), :reductions), 1) - before}
    end

    assert {1, _work} = search.([%{name: "Łukasz Straße ﬁ"}], "lukasz STRASSE fi")
    rows = for id <- 1..2000, do: %{name: "Name #{id}"}
    {2000, usual} = search.(rows, "e")
    {2000, long} = search.(rows, String.duplicate("e ", 1000))
    assert long < 2 * usual
  end

  test "bounded/1 leaves an app's own params alone" do
    params = %{"filters" => %{"status" => "open", "age" => %{"min" => ""}}, "tab" => "a"}
    assert Listing.bounded(params) == params
  end

  test "bounded/1 empties only the numbers that no column holds" do
    for {op, value, expected} <- [
          {"==", "8944500102198304826", "8944500102198304826"},
          {">=", "9223372036854775808", ""},
          {"ilike", "99999999999999999999999", "99999999999999999999999"},
          {">=", "-.8", "-0.8"}
        ] do
      params = &%{"filters" => %{"0" => %{"field" => "a", "op" => op, "value" => &1}}}
      assert Listing.bounded(params.(value)) == params.(expected)
    end
  end
end
