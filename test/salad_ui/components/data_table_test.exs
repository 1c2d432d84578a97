defmodule SaladUI.DataTableTest do
  use SaladUI.ComponentCase, async: true

  alias SaladUI.FlopOrder, as: Order
  alias SaladUI.FlopSample, as: Sample

  # What Flop gives for a URL, if the database counts 95 rows.
  defp meta(url) do
    params = Plug.Conn.Query.decode(URI.parse(url).query || "")
    flop = Flop.validate!(params, for: Order, replace_invalid_params: true)
    Flop.meta(Order, flop, for: Order, count: 95)
  end

  defp orders(meta) do
    assigns = %{meta: meta, rows: [%{id: 7, name: "<b>Ada</b>"}]}

    ~H"""
    <.data_table
      id="t"
      label="Orders"
      rows={@rows}
      meta={@meta}
      path="/orders?tab=a&page=9"
      search={:name}
    >
      <:col :let={order} label="Name" field={:name} sortable>{order.name}</:col>
      <:col label="Status" field={:status} filter="choices" options={[Open: :open, Paid: :paid]} />
      <:col label="Placed" field={:placed_at} filter="datetime" />
    </.data_table>
    """
  end

  defp follow(table, selector), do: table |> attrs_of(selector, "href") |> hd() |> meta()

  @filtered "?filters[0][field]=status&filters[0][op]=in&filters[0][value][]=paid" <>
              "&filters[1][field]=placed_at&filters[1][op]=<%3D&filters[1][value]=2026-03-01T23:59:59Z" <>
              "&filters[2][field]=id&filters[2][op]=>&filters[2][value]=3&page=4"

  test "another page, order or filter is new results, but a page that is appended is not" do
    results = fn url, more ->
      assigns = %{meta: meta(url), more: more}

      table = ~H"""
      <.data_table id="t" label="Orders" rows={[]} meta={@meta} path="/" on-load-more={@more}>
        <:col label="Name" field={:name} />
      </.data_table>
      """

      table |> attrs_of("#t", "data-options") |> hd() |> Jason.decode!() |> Map.fetch!("results")
    end

    for url <- ["?order_by[]=name&order_directions[]=desc", @filtered], more <- [nil, "more"] do
      assert results.(url, more) != results.("", more)
    end

    assert results.("?page=2", nil) != results.("", nil)
    assert results.("?page=2", "more") == results.("", "more")
  end

  test "Flop reads its links as meant" do
    meta = meta(@filtered)
    table = orders(meta)
    assert texts(table, "[role=status]") == ["31–40 of 95"]
    assert texts(table, "tbody th") == ["<b>Ada</b>"]
    assert ["/orders?tab=a&" <> _] = attrs_of(table, "thead a", "href")

    assert follow(table, ".salad-pagination-next").flop == %{meta.flop | page: 5}

    sorted = follow(table, "thead a")
    assert %{order_by: [:name, :id], order_directions: [:asc, :desc]} = sorted.flop
    assert {sorted.current_page, sorted.flop.filters} == {1, meta.flop.filters}
    assert attrs_of(orders(sorted), "th[aria-sort]", "aria-sort") == ["ascending"]
    assert follow(orders(sorted), "thead a").flop.order_directions == [:desc, :desc]
  end

  test "its form shows the filters, and keeps one that it has no control for" do
    table = orders(meta(@filtered))
    assert attrs_of(table, "form [checked]", "value") == ["paid"]
    assert texts(table, ".salad-data-table-summary") == ["Paid", "≤ 2026-03-01"]
    assert attrs_of(table, "[name='filters[100][field]']", "value") == ["id"]
    assert [%{field: :id}] = follow(table, "form a").flop.filters
  end

  test "a text filter shows its text as text, and Flop reads its fields" do
    assigns = %{meta: meta("?filters[0][field]=name&filters[0][op]=ilike&filters[0][value]=<b>")}

    table = ~H"""
    <.data_table id="t" label="Orders" rows={[]} meta={@meta} path="/orders">
      <:col label="Name" field={:name} filter="text" />
    </.data_table>
    """

    assert texts(table, ".salad-data-table-summary") == ["<b>"]
    [names, values] = for attr <- ~w(name value), do: attrs_of(table, "[name^=filters]", attr)
    sent = meta("?" <> URI.encode_query(Enum.zip(names, values)))
    assert sent.flop.filters == [%Flop.Filter{field: :name, op: :ilike, value: "<b>"}]
  end

  test "it takes the meta of junk, of an error and of cursors" do
    junk = meta("?order_by[]=nope&page_size=9999&filters[0][field]=status&filters[0][value]=x")
    assert texts(orders(junk), "[role=status]") == ["1–10 of 95"]

    {:error, failed} = Flop.validate(%{"page" => "x"}, for: Order)
    assert texts(orders(failed), "thead a") == ["Name"]

    cursors = Flop.meta([%Order{id: 9}, %Order{id: 8}], meta_flop("first=1"), for: Order)
    [url] = attrs_of(orders(cursors), ".salad-pagination-next", "href")
    assert %{first: 1, decoded_cursor: %{id: 9}} = meta_flop(URI.parse(url).query)
  end

  defp meta_flop(query), do: Flop.validate!(Plug.Conn.Query.decode(query), for: Order)

  test "an empty page beyond a cursor leads back" do
    cursor = Flop.Cursor.encode(%{id: 20})

    for {query, link, expected} <- [
          {"first=5&after=#{cursor}", ".salad-pagination-previous", %{last: 5, before: nil}},
          {"last=5&before=#{cursor}", ".salad-pagination-next", %{first: 5, after: nil}}
        ] do
      [url] = attrs_of(orders(Flop.meta([], meta_flop(query), for: Order)), link, "href")
      assert Map.take(meta_flop(URI.parse(url).query), Map.keys(expected)) == expected
    end
  end

  test "the range and the links follow an offset, and skip no row" do
    range = &texts(orders(&1), ".salad-data-table-range")
    table = orders(meta("?offset=3&limit=10"))
    assert range.(meta("?offset=3&limit=10")) == ["4–13 of 95"]
    assert range.(follow(table, ".salad-pagination-next")) == ["14–23 of 95"]
    assert range.(follow(table, ".salad-pagination-previous")) == ["1–10 of 95"]
    last = follow(orders(meta("?offset=83&limit=10")), ".salad-pagination-next")
    assert range.(last) == ["94–95 of 95"]
  end

  test "it links to offsets where Flop allows no page numbers" do
    opts = [for: Order, pagination_types: [:offset], count: 95]
    table = orders(Flop.meta(Order, Flop.validate!(%{}, opts), opts))
    [url] = attrs_of(table, ".salad-pagination-next", "href")
    assert %{offset: 10, limit: 10, page_size: nil} = meta_flop(URI.parse(url).query)
  end

  defp samples(col, attrs, params \\ %{}) do
    meta = Flop.meta(Sample, Flop.validate!(params, for: Sample), for: Sample, count: 95)
    assigns = %{col: col, attrs: attrs, meta: meta}

    ~H"""
    <.data_table id="t" label="Samples" rows={[]} meta={@meta} path="/?tab=a#list" {@attrs}>
      <:col label="Column" {@col} />
    </.data_table>
    """
  end

  test "a path's fragment stays at the end" do
    table = samples([], search: :name)
    [url] = attrs_of(table, ".salad-pagination-next", "href")
    assert %{fragment: "list", query: "tab=a&" <> query} = URI.parse(url)
    assert query =~ "page=2"
    assert attrs_of(table, "form", "action") == ["/#list"]
  end

  test "a float's bound shows as a person would type it" do
    for typed <- ~w(1000 0.0001 -2.5 1234567.125 1.0e30) do
      params = %{"filters" => [%{"field" => "double", "op" => ">=", "value" => typed}]}
      table = samples([field: :double, filter: "number"], [], params)
      assert texts(table, ".salad-data-table-summary") == ["≥ #{typed}"]
    end
  end

  test "a filter that could do nothing raises, and says why" do
    for {col, attrs, message} <- [
          {[field: :id, filter: "number"], [], ~r/:id, add it to :filterable/},
          {[field: :small, filter: "text"], [], ~r/text filter .* :small .* type is :integer/},
          {[field: :status, filter: "text"], [], ~r/text filter .* :status/},
          {[field: :uuid, filter: "text"], [], ~r/text filter .* :uuid/},
          {[field: :token, filter: "text"], [], ~r/text filter .* :token/},
          {[field: :tags, filter: "text"], [], ~r/text filter .* :tags/},
          {[field: :name, filter: "number"], [], ~r/number filter .* :name/},
          {[field: :rank, filter: "number"], [], ~r/number filter .* :rank/},
          {[field: :sizes, filter: "number"], [], ~r/number filter .* :sizes/},
          {[field: :active, filter: "date"], [], ~r/date filter .* :active/},
          {[field: :search, filter: "choices"], [], ~r/choices filter/},
          {[field: :status, filter: "choices", options: ["Open"]], [], ~r/"Open" is no value/},
          {[], [search: :mixed], ~r/search filter .* :small/},
          {[field: :utc, filter: "datetime"], ["time-zone": "Europe/Berlin"], ~r/zone database/}
        ] do
      assert_raise ArgumentError, message, fn -> texts(samples(col, attrs), "a") end
    end
  end

  test "what is missing is named" do
    assert_raise ArgumentError, ~r/"Name", give the column a field and the table a meta/, fn ->
      texts(orders(nil), "a")
    end

    assert_raise ArgumentError, ~r/meta to be a Flop.Meta/, fn -> texts(orders(%{}), "a") end
  end
end
