defmodule SaladUI.Features.TableFiltersTest do
  use SaladUI.FeatureCase

  @keys ~s{return [...document.querySelectorAll("#t-rows > tr")].map((row) => row.dataset.key)}

  setup do
    Calendar.put_time_zone_database(Tz.TimeZoneDatabase)
    on_exit(fn -> Calendar.put_time_zone_database(Calendar.UTCOnlyTimeZoneDatabase) end)
  end

  feature "a typed bound and a day in Berlin filter, and the path's params stay", %{session: s} do
    s
    |> visit_live("/fixtures/table-filters")
    |> click(button("Rate"))
    |> click(css("[name='filters[1][value]']"))
    |> press(".8")
    |> await(@keys, ~w(2 3))
    |> press(:escape)
    |> click(css(".salad-data-table-filter", text: "At"))
    |> click(css("#t-filter-at-1 [data-part=input]"))
    |> press(["12/23/2026", :tab])
    |> await(@keys, ~w(2))
    |> await(
      "return location.hash + location.search.slice(0, 26)",
      "#t?elements=all&action=edit&"
    )
  end
end
