defmodule SaladUI.Listing.FiltersTest do
  @moduledoc "Takes each filter from the rendered form to the rows, in Postgres and in a list."

  # The time zone database is global.
  use SaladUI.ComponentCase

  import Ecto.Query, only: [from: 2]

  alias SaladUI.FlopSample, as: Sample
  alias SaladUI.{Listing, Postgres}

  @moduletag Postgres.tags()

  @loaders [:query, :list, :bounded]

  setup do
    Postgres.start()
    Calendar.put_time_zone_database(Tz.TimeZoneDatabase)
    on_exit(fn -> Calendar.put_time_zone_database(Calendar.UTCOnlyTimeZoneDatabase) end)
  end

  defp load(:list, rows, params), do: Listing.run(rows, params, Sample.listing())

  defp load(:query, _rows, params) do
    query = from(s in Sample, join: other in Sample, as: :other, on: other.id == s.id)
    Listing.Query.run(query, params, Sample.flop())
  end

  defp load(:bounded, _rows, params) do
    opts = [replace_invalid_params: true] ++ Sample.flop()
    Flop.validate_and_run!(Sample, Listing.bounded(params), opts)
  end

  defp table(meta, col) do
    {outer, col} = Keyword.split(col, [:search, :"time-zone"])
    assigns = %{meta: meta, col: col, outer: outer}

    rendered = ~H"""
    <.data_table id="t" label="Samples" rows={[]} meta={@meta} path="/" {@outer}>
      <:col label="No." field={:id} sortable />
      <:col label="Column" {@col} />
    </.data_table>
    """

    {:safe, Phoenix.HTML.Safe.to_iodata(rendered)}
  end

  # What the form sends once its boxes have these texts, or these choices are ticked.
  defp submit(table, entered, script?) do
    inputs =
      for node <- query(table, "form input[name]"), do: Map.new(hd(LazyHTML.attributes(node)))

    {hidden, controls} = Enum.split_with(inputs, &(&1["type"] == "hidden"))
    suffixes = if script?, do: Map.new(hidden, &{&1["name"], &1["data-suffix"]}), else: %{}

    filled =
      for {name, text} <- fill(controls, entered) do
        suffix = text != "" && suffixes[String.replace(name, "[value]", "[op]")]
        {name, text <> (suffix || "")}
      end

    pairs = Enum.map(hidden, &{&1["name"], &1["value"]}) ++ filled
    Plug.Conn.Query.decode(URI.encode_query(pairs))
  end

  defp fill(controls, :untouched) do
    for input <- controls,
        input["type"] != "checkbox" or input["checked"],
        do: {input["name"], input["value"] || ""}
  end

  defp fill([%{"type" => "checkbox"} | _] = boxes, ticked),
    do: for(box <- boxes, box["value"] in ticked, do: {box["name"], box["value"]})

  defp fill(boxes, texts), do: Enum.zip(Enum.map(boxes, & &1["name"]), texts)

  defp ids({rows, _meta}), do: Enum.map(rows, & &1.id)
  defp params(url), do: Plug.Conn.Query.decode(URI.parse(url).query || "")

  defp assert_filters(rows, col, cases, loaders \\ @loaders) do
    Sample.with_rows(rows, fn rows ->
      for loader <- loaders,
          {_all, blank} = load(loader, rows, %{}),
          form = table(blank, col),
          {entered, expected} <- cases,
          params <- Enum.uniq([submit(form, entered, true), submit(form, entered, false)]),
          {way, ids} <- ways(loader, rows, col, params, blank) do
        assert {loader, way, params, ids} == {loader, way, params, expected}
      end
    end)
  end

  # The rows of a filter, and of all that must then stand for the same rows.
  defp ways(loader, rows, col, params, blank) do
    {_rows, meta} = page = load(loader, rows, params)
    table = table(meta, col)
    for url <- attrs_of(table, "form a", "href"), do: refute(params(url)["filters"])
    [link] = attrs_of(table, "thead a", "href")
    all = %{"all" => true, "except" => [], "filters" => wiring(table)["filters"]}

    [
      page: ids(page),
      link: Enum.sort(ids(load(loader, rows, params(link)))),
      next_form: ids(load(loader, rows, submit(table, :untouched, true))),
      next_form_with_no_script: ids(load(loader, rows, submit(table, :untouched, false))),
      all_that_match: selected(loader, rows, all, blank),
      within_the_meta: selected(loader, rows, %{"all" => true}, meta)
    ]
  end

  defp selected(:list, rows, selection, meta),
    do: Enum.map(Listing.selected(rows, selection, [within: meta] ++ Sample.listing()), & &1.id)

  defp selected(_flop, _rows, selection, meta) do
    from(s in Sample,
      join: o in Sample,
      as: :other,
      on: o.id == s.id,
      select: s.id,
      order_by: s.id
    )
    |> Listing.Query.selected(selection, meta)
    |> Postgres.Repo.all()
  end

  # One row for each value, and a last one with none.
  defp rows(field, values), do: for(value <- values ++ [nil], do: [{field, value}])

  test "a search and a text filter find their text as it was typed" do
    rows = [[name: "Ada King", note: "100%"], [name: "a_b\\c", note: "king"], [note: "<b>"]]

    cases = [
      {["KING"], [1, 2]},
      {["%"], [1]},
      {["_b\\"], [2]},
      {["<b>"], [3]},
      {[" "], [1, 2, 3]}
    ]

    assert_filters(rows, [search: :search], [{["100 ada"], [1]} | cases])
    assert_filters(rows, [field: :search, filter: "text"], [{["king 100"], []} | cases])
    assert_filters(rows, [field: :name, filter: "text"], [{["a k"], [1]}, {["_"], [2]}])
  end

  test "choices keep the rows that have any of the ticked values" do
    uuids = ~w(0d9c1f0e-6a4b-4c1d-9e55-3f2b7a8c9d01 7b1e2a44-90cd-4f6e-8a21-5c3d4e5f6a02)

    for {field, values} <- [
          name: ["8944500102198304826", "a & b"],
          status: [:open, :paid],
          rank: [:low, :high],
          active: [false, true],
          owner_id: [1, 9_223_372_036_854_775_807],
          uuid: uuids,
          token: uuids,
          small: [-1, 0],
          double: [1000.0, 0.5],
          price: [Decimal.new("10.50"), Decimal.new(3)],
          day: [~D[2026-01-01], ~D[2026-01-02]],
          naive: [~N[2026-01-01 09:00:00], ~N[2026-01-01 10:00:00]],
          utc: [~U[2026-01-01 09:00:00Z], ~U[2026-01-01 10:00:00Z]]
        ] do
      [a, b] = Enum.map(values, &to_string/1)
      cases = [{[a], [1]}, {[b], [2]}, {[a, b], [1, 2]}, {[], [1, 2, 3]}]

      assert_filters(
        rows(field, values),
        [field: field, filter: "choices", options: values],
        cases
      )
    end
  end

  test "a boolean's choices may be 1 and 0" do
    col = [field: :active, filter: "choices", options: [Yes: 1, No: 0]]
    assert_filters(rows(:active, [true, false]), col, [{["false"], [2]}], [:query, :bounded])
  end

  test "a choice that is too long for any integer column still filters" do
    long = String.duplicate("9", 25)

    for {field, values, expected} <- [{:name, [long, "1"], [1]}, {:small, [1, 2], []}] do
      col = [field: field, filter: "choices", options: [long, "40000"]]
      assert_filters(rows(field, values), col, [{[long, "40000"], expected}], [:query, :list])
    end
  end

  test "choices on an array keep the rows that have all of the ticked values" do
    for {field, [one, other] = values} <- [tags: ~w(a b), sizes: [1, 2], moods: [:calm, :glad]] do
      [a, b] = Enum.map(values, &to_string/1)

      assert_filters(
        rows(field, [[], [one], [other, one]]),
        [field: field, filter: "choices", options: values],
        [{[a], [2, 3]}, {[b], [3]}, {[a, b], [3]}, {[], [1, 2, 3, 4]}]
      )
    end
  end

  test "any bound on any number gives the right rows" do
    huge = String.duplicate("9", 400)

    cases = [
      {["1.5", ""], [4, 5]},
      {["", "1.5"], [1, 2, 3]},
      {[".8", "1e3"], [3, 4, 5]},
      {["-.5", "2.000"], [2, 3, 4]},
      {["1e-999", "1E+2"], [3, 4]},
      {["1.2", "1.8"], []},
      {["40000", ""], []},
      {["9999999999", ""], []},
      {["-9999999999", "9999999999"], [1, 2, 3, 4, 5]},
      {[huge, ""], []},
      {["-1e999", huge], [1, 2, 3, 4, 5]}
    ]

    for {fields, convert} <- [
          {[:small, :medium, :large, :owner_id], & &1},
          {[:single, :double], &(&1 * 1.0)},
          {[:price], &Decimal.new/1}
        ],
        field <- fields do
      rows = rows(field, Enum.map([-1, 0, 1, 2, 1000], convert))
      assert_filters(rows, [field: field, filter: "number"], cases, [:query, :list])
    end

    small = rows(:small, [-1, 0, 1, 2, 1000])
    assert_filters(small, [field: :joined, filter: "number"], cases, [:query])
    assert_filters(small, [field: :twice, filter: "number"], [{["2.5", ""], [4, 5]}], [:query])
  end

  test "a bound is exact at the ends of a column's range, and for fractions" do
    for {field, most} <- [small: 2 ** 15 - 1, medium: 2 ** 31 - 1, large: 2 ** 63 - 1] do
      cases = [{["#{most}", ""], [2]}, {["#{most + 1}", ""], []}, {["", "#{-most - 2}"], []}]
      col = [field: field, filter: "number"]
      assert_filters(rows(field, [-most - 1, most]), col, cases, [:query, :list])
    end

    for {field, convert} <- [single: & &1, double: & &1, price: &Decimal.from_float/1] do
      rows = rows(field, Enum.map([0.7, 0.8, 0.9], convert))
      assert_filters(rows, [field: field, filter: "number"], [{[".8", "0.80"], [2]}])
    end
  end

  # The moments just before, first in, last in and just after a span of UTC's clocks.
  defp around(field, first, next) do
    {step, unit} = if field in [:naive, :utc], do: {1, :second}, else: {1, :microsecond}

    for moment <- [first, next], offset <- [-step, 0] do
      moment = DateTime.add(moment, offset, unit)
      if field in [:naive, :naive_usec], do: DateTime.to_naive(moment), else: moment
    end
  end

  test "a day is a whole day on the table's clocks" do
    for {zone, day, first, next} <- [
          {nil, "2026-12-23", ~U[2026-12-23 00:00:00Z], ~U[2026-12-24 00:00:00Z]},
          {"Europe/Berlin", "2026-12-23", ~U[2026-12-22 23:00:00Z], ~U[2026-12-23 23:00:00Z]},
          # Days of 23 and of 25 hours.
          {"Europe/Berlin", "2026-03-29", ~U[2026-03-28 23:00:00Z], ~U[2026-03-29 22:00:00Z]},
          {"Europe/Berlin", "2026-10-25", ~U[2026-10-24 22:00:00Z], ~U[2026-10-25 23:00:00Z]},
          # A day with no midnight, one with two, and one whose last hour comes twice.
          {"America/Havana", "2024-03-10", ~U[2024-03-10 05:00:00Z], ~U[2024-03-11 04:00:00Z]},
          {"America/Havana", "2024-11-03", ~U[2024-11-03 04:00:00Z], ~U[2024-11-04 05:00:00Z]},
          {"America/Santiago", "2024-04-06", ~U[2024-04-06 03:00:00Z], ~U[2024-04-07 04:00:00Z]}
        ],
        {field, kind} <- [
          naive: "date",
          naive_usec: "datetime",
          utc: "datetime",
          utc_usec: "date"
        ] do
      col = [field: field, filter: kind, "time-zone": zone]
      assert_filters(rows(field, around(field, first, next)), col, [{[day, day], [2, 3]}])
    end
  end

  test "the calendar's first and last days are bounds too" do
    for zone <- [nil, "America/New_York", "Asia/Tokyo"] do
      col = [field: :utc, filter: "datetime", "time-zone": zone]
      cases = [{["0001-01-01", "9999-12-31"], [1]}, {["9999-12-31", ""], []}]
      assert_filters(rows(:utc, [~U[2026-01-01 00:00:00Z]]), col, cases)
    end
  end

  test "an unknown zone is named" do
    {_rows, meta} = load(:list, [], %{})

    assert_raise ArgumentError, ~r/time-zone to be a name .* "Berlin"/, fn ->
      table(meta, field: :utc, filter: "datetime", "time-zone": "Berlin")
    end
  end

  test "junk in a filter gives a page" do
    bound = %{"field" => "utc", "op" => "<=", "value" => "2026-01-01", "zone" => "Europe/Berlin"}
    times = ["-9999-01-01T00:00:00+23:00", "-9999-01-01T00:00:00Z", "9999-12-31T23:59:59-23:00"]
    junk = ["", "x", "a\0", <<255>>, "-9999-01-01", ["x"], %{"a" => "b"} | times]

    Sample.with_rows(rows(:utc, []), fn rows ->
      for loader <- [:query, :list], key <- ~w(field op value zone was), value <- junk do
        rows = rows ++ [%Sample{id: 2, utc: ~U[2026-01-01 00:00:00Z]}]
        {_rows, meta} = load(loader, rows, %{"filters" => [Map.put(bound, key, value)]})
        table = table(meta, field: :utc, filter: "datetime", "time-zone": "America/New_York")
        assert [_range] = texts(table, ".salad-data-table-range")
      end
    end)
  end

  test "a date has no zone" do
    for kind <- ~w(date datetime) do
      assert_filters(
        rows(:day, [~D[2026-12-22], ~D[2026-12-23], ~D[2026-12-24]]),
        [field: :day, filter: kind, "time-zone": "Asia/Tokyo"],
        [{["2026-12-23", "2026-12-23"], [2]}, {["", "2026-12-23"], [1, 2]}]
      )
    end
  end

  test "a link with a day of UTC keeps its rows in another zone, until that day is changed" do
    link =
      params(
        "/?filters[2][field]=utc&filters[2][op]=<%3D&filters[2][value]=2026-12-23T23:59:59.999999Z"
      )

    col = [field: :utc, filter: "datetime", "time-zone": "Europe/Berlin"]
    moments = around(:utc, ~U[2026-12-23 23:00:00Z], ~U[2026-12-24 00:00:00Z])

    Sample.with_rows(rows(:utc, moments), fn rows ->
      for loader <- @loaders do
        {_rows, meta} = page = load(loader, rows, link)
        table = table(meta, col)
        assert ids(page) == [1, 2, 3]
        assert texts(table, ".salad-data-table-summary") == ["≤ 2026-12-24 00:59"]
        assert ids(load(loader, rows, submit(table, :untouched, true))) == [1, 2, 3]
        assert ids(load(loader, rows, submit(table, ["", "2026-12-23"], true))) == [1]
      end
    end)
  end

  test "a bound stays as it was typed from one cursor to the next" do
    first = %{
      "first" => "1",
      "filters" => [%{"field" => "small", "op" => ">=", "value" => "1.5"}]
    }

    Sample.with_rows(rows(:small, [1, 2, 3]), fn rows ->
      assert {[%{id: 2}], meta} = load(:query, rows, first)
      col = [field: :small, filter: "number"]
      [next] = attrs_of(table(meta, col), ".salad-pagination-next", "href")
      assert {[%{id: 3}], meta} = load(:query, rows, params(next))
      assert texts(table(meta, col), ".salad-data-table-summary") == ["≥ 1.5"]
    end)
  end

  test "blank filters do not use up the limit on filters" do
    blank = for n <- 1..30, into: %{}, do: {"#{n}", %{"field" => "small", "value" => ""}}
    params = %{"filters" => Map.put(blank, "31", %{"field" => "small", "value" => "2"})}

    Sample.with_rows(rows(:small, [1, 2]), fn rows ->
      for loader <- @loaders, do: assert(ids(load(loader, rows, params)) == [2])
    end)
  end

  test "a selection in a query is never widened" do
    Sample.with_rows(rows(:small, [1, 2, 3]), fn rows ->
      two_up = %{"field" => "small", "op" => ">=", "value" => "2"}
      {_rows, meta} = load(:query, rows, %{"filters" => [two_up]})
      assert selected(:query, rows, %{"ids" => ~w(1 2)}, meta) == [2]
      assert selected(:query, rows, %{"all" => true, "except" => ["2"]}, meta) == [3]
      assert selected(:query, rows, %{}, meta) == []

      for filters <- [
            [%{two_up | "field" => "id"}],
            [%{two_up | "value" => "two"}],
            [%{two_up | "value" => ""}],
            [%{two_up | "op" => "ilike"}],
            List.duplicate(two_up, 1001),
            "junk"
          ] do
        assert_raise ArgumentError, ~r/cannot apply/, fn ->
          selected(:query, rows, %{"all" => true, "filters" => filters}, meta)
        end
      end
    end)
  end
end
