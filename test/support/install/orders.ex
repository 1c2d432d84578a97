defmodule SaladUI.Install.Orders do
  @moduledoc "A data table on Flop and Postgres, with 100,000 rows, for the install test."

  import SaladUI.FeatureCase
  import SaladUI.Install.FreshApp
  import Wallaby.Browser
  import Wallaby.Query, only: [button: 1, css: 1, css: 2]

  alias SaladUI.Install.Generated

  @source ~S'''
  defmodule Shop.Order do
    use Ecto.Schema

    @derive {Flop.Schema,
             sortable: [:id, :name],
             filterable: [:name, :status, :placed_at],
             default_order: %{order_by: [:id], order_directions: [:desc]},
             default_limit: 10,
             max_limit: 100}

    schema "orders" do
      field :name, :string
      field :status, Ecto.Enum, values: [:open, :paid]
      field :placed_at, :utc_datetime
    end
  end

  defmodule ShopWeb.OrdersLive do
    use ShopWeb, :live_view

    alias SaladUI.Listing
    alias Shop.{Order, Repo}

    def handle_params(params, _uri, socket) do
      {orders, meta} = Listing.Query.run(Order, params, for: Order, repo: Repo)
      {:noreply, socket |> assign(meta: meta) |> stream(:orders, orders, reset: true)}
    end

    def handle_event("delete", selection, socket) do
      query = Listing.Query.selected(Order, selection, socket.assigns.meta)

      {:ok, _count} =
        Repo.transaction(fn ->
          {count, _} = Repo.delete_all(query)
          if Listing.more_than_seen?(count, selection), do: Repo.rollback(:more), else: count
        end)

      {:noreply, push_patch(socket, to: ~p"/orders")}
    end

    def render(assigns) do
      ~H"""
      <.data_table id="orders" label="Orders" rows={@streams.orders} meta={@meta} path={~p"/orders"} search={:name}>
        <:col label="Name" field={:name} sortable />
        <:col label="Status" field={:status} filter="choices" options={[Open: :open, Paid: :paid]} />
        <:col label="Placed" field={:placed_at} filter="datetime" />
        <:bulk_action on-select="delete">Delete</:bulk_action>
      </.data_table>
      """
    end
  end
  '''

  @migration ~S'''
  defmodule Shop.Repo.Migrations.Orders do
    use Ecto.Migration

    def up do
      execute """
      create table orders as
      select n::bigint as id, 'Customer ' || n as name, (array['open', 'paid'])[n % 2 + 1] as status,
             timestamp '2026-01-01' + n * interval '1 minute' as placed_at
      from generate_series(1, 100000) as n
      """
    end
  end
  '''

  def add(app) do
    edit(app, "mix.exs", "{:jason,", ~s({:flop, "~> 0.26"},\n      {:jason,))
    File.write!(Path.join(app, "lib/shop_web/orders_live.ex"), @source)
    File.write!(Path.join(app, "priv/repo/migrations/29990101000000_orders.exs"), @migration)
    Generated.route(app, ~s(live "/orders", OrdersLive))
    sh!(app, "mix deps.get && mix ecto.migrate")
  end

  def use_it(session, url) do
    for junk <- [
          "order_by[]=nope&page_size=999999&page=x",
          "filters[0][field]=status&filters[0][value]=lost&filters[1][field]=nope",
          "page=#{String.duplicate("9", 30)}"
        ] do
      session |> visit_live("#{url}/orders?#{junk}") |> assert_range("100000")
    end

    session
    |> visit_live("#{url}/orders")
    |> click(css("#orders a", text: "Name"))
    |> click(css("#orders:has([aria-sort=ascending]) [aria-label='Page 2']"))
    |> assert_range("11–20 of 100000")
    |> click(button("Placed"))
    |> click(css("#orders-filter-placed_at-1 [data-part=input]"))
    |> press(["1/1/2026", :tab])
    |> assert_range("1–10 of 1439")
    |> press(:escape)
    |> click(button("Status"))
    |> click(css("[value=paid]"))
    |> assert_range("1–10 of 720")
    |> press(:escape)
    |> then(&visit_live(&1, current_url(&1)))
    |> click(css("[data-part=page-box]"))
    |> click(button("Select all 720"))
    |> click(css("tbody > :first-child [data-part=row-box]"))
    |> click(button("Delete"))
    |> assert_range("1–10 of 99281")
  end

  defp assert_range(session, text),
    do: assert_has(session, css(".salad-data-table-range", text: text))
end
