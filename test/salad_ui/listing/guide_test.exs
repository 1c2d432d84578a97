defmodule SaladUI.Listing.GuideTest do
  @moduledoc "Pastes the code of the data table's guide into an app, and uses it on Postgres."

  use ExUnit.Case

  import Phoenix.ConnTest, only: [build_conn: 0, get: 2]
  import Phoenix.LiveViewTest
  import SaladUI.Test

  alias SaladUI.Postgres

  @moduletag Postgres.tags()
  @endpoint MyAppWeb.Endpoint
  @compile {:no_warn_undefined, [MyApp.Repo, MyAppWeb.Endpoint]}

  @app """
  defmodule MyApp.Repo do
    use Ecto.Repo, otp_app: :salad_ui, adapter: Ecto.Adapters.Postgres
  end

  defmodule MyAppWeb do
    defmacro __using__(:live_view) do
      quote do
        use Phoenix.LiveView
        use SaladUI, names: "0.2"
        use Phoenix.VerifiedRoutes, endpoint: MyAppWeb.Endpoint, router: MyAppWeb.Router
      end
    end
  end

  defmodule MyAppWeb.Router do
    use Phoenix.Router
    import Phoenix.LiveView.Router

    live "/users", MyAppWeb.UsersLive
    live "/planets", MyAppWeb.PlanetsLive
  end

  defmodule MyAppWeb.Endpoint do
    use Phoenix.Endpoint, otp_app: :salad_ui
    plug MyAppWeb.Router
  end
  """

  setup_all do
    blocks =
      Regex.scan(~r/^```elixir\n(.*?)^```/ms, File.read!("docs/data-table.md"), capture: [1])

    {settings, modules} =
      Enum.split_with(List.flatten(blocks), &String.starts_with?(&1, "config"))

    configure(Config.Reader.eval!("config.exs", Enum.join(["import Config\n" | settings])))

    endpoint = [
      secret_key_base: String.duplicate("x", 64),
      live_view: [signing_salt: "the-guide"]
    ]

    configure(salad_ui: [{@endpoint, endpoint}])

    unconsolidate(Flop.Schema)

    assert {_, []} =
             Code.with_diagnostics(fn -> Code.compile_string(Enum.join([@app | modules])) end)

    start_supervised!({MyApp.Repo, Postgres.start()})
    start_supervised!(@endpoint)
    :ok
  end

  defp configure(config) do
    for {app, settings} <- config, {key, value} <- settings do
      before = Application.fetch_env(app, key)
      Application.put_env(app, key, value)
      on_exit(fn -> restore(app, key, before) end)
    end
  end

  defp restore(app, key, {:ok, value}), do: Application.put_env(app, key, value)
  defp restore(app, key, :error), do: Application.delete_env(app, key)

  # A consolidated protocol takes no new implementation.
  defp unconsolidate(protocol) do
    :code.purge(protocol)
    {:module, _} = :code.load_abs(~c"#{Application.app_dir(:flop, "ebin")}/#{protocol}")
  end

  defp sql(statement), do: MyApp.Repo.query!(statement).rows

  defp open(path) do
    {:ok, view, _html} = live(build_conn(), path)
    view
  end

  describe "the table of users" do
    setup do
      sql("drop table if exists users")

      sql("""
      create table users as
      select n as id, 'User ' || n as name, 'u' || n || '@example.com' as email,
             (array['admin', 'guest'])[n % 2 + 1] as role, 20 + n as age,
             timestamp '2026-01-01 12:00' + n * interval '1 day' as inserted_at,
             timestamp '2026-01-01' as updated_at
      from generate_series(1, 50) as n
      """)

      %{view: open("/users")}
    end

    test "sorts, searches and filters", %{view: view} do
      assert table_keys(view, "#users") == Enum.map(50..31//-1, &to_string/1)
      sort_table(view, "#users", "Age")
      filter_table(view, "#users", search: "user 7@example")
      assert table_keys(view, "#users") == ~w(7 17 27 37 47)
      filter_table(view, "#users", role: :guest, age: {27.5, 9_999_999_999})
      assert table_keys(view, "#users") == ~w(17 27 37 47)
      filter_table(view, "#users", inserted_at: {nil, ~D[2026-01-28]})
      assert table_keys(view, "#users") == ~w(17 27)
    end

    test "spares a ticked row that has ceased to match", %{view: view} do
      filter_table(view, "#users", role: :guest)
      sql("update users set role = 'admin' where id = 47")
      render_bulk_action(view, "#users", "Delete", [47, 49])
      assert sql("select id from users where id in (47, 49)") == [[47]]
    end

    test "deletes all that match, unless more do than the user saw", %{view: view} do
      filter_table(view, "#users", role: :guest)
      sql("update users set role = 'guest' where id = 2")
      render_bulk_action(view, "#users", "Delete", :all)
      assert sql("select count(*) from users") == [[50]]

      render_bulk_action(view, "#users", "Delete", :all)
      assert sql("select role, count(*) from users group by role") == [["admin", 24]]
    end
  end

  test "the plain list filters, sorts and removes" do
    view = open("/planets")
    filter_table(view, "#planets", moons: {1, nil})
    assert table_keys(view, "#planets") == ~w(2 3)
    render_bulk_action(view, "#planets", "Remove", :all)
    filter_table(view, "#planets", moons: nil, search: "v")
    assert table_keys(view, "#planets") == ~w(1)
  end
end
