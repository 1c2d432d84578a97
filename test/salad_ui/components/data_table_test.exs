defmodule SaladUI.DataTableTest do
  use SaladUI.ComponentCase, async: true

  alias SaladUI.FlopOrder, as: Order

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

  test "what is missing is named" do
    assert_raise ArgumentError, ~r/"Name", give the column a field and the table a meta/, fn ->
      texts(orders(nil), "a")
    end

    assert_raise ArgumentError, ~r/meta to be a Flop.Meta/, fn -> texts(orders(%{}), "a") end
  end
end
