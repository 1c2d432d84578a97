defmodule SaladUI.Features.DataTableTest do
  use SaladUI.FeatureCase

  defp assert_range(session, text),
    do: assert_has(session, css("#invoices .salad-data-table-range", text: text))

  defp assert_count(session, text),
    do: assert_has(session, css("#invoices .salad-data-table-count", text: text))

  feature "the URL holds its state, and the selection outlives all but a filter", %{session: s} do
    s
    |> visit_live("/data-table")
    |> click(css("#invoices-row-35 [type=checkbox]"))
    |> click(css("#invoices [aria-label='Page 2']"))
    |> assert_range("6–10 of 35")
    |> click(css("#invoices-row-30 [type=checkbox]"))
    |> reconnect()
    |> assert_count("2 selected")
    |> click(button("Delete"))
    |> assert_range("6–10 of 33")
    |> assert_gone("#invoices [data-part=bar]")
    |> click(css("#invoices [data-part=page-box]"))
    |> click(css("#invoices-search"))
    |> press("elan")
    |> assert_range("5 rows")
    |> assert_gone("#invoices [data-part=bar]")
    |> assert_focus("#invoices-search")
    |> execute_script("history.back()")
    |> assert_range("6–10 of 33")
    |> await(~s[return document.getElementById("invoices-search").value], "")
    |> with_latency(200)
    |> click(button("Status"))
    |> click(css("[value=Open]"))
    |> click(css("[value=Overdue]"))
    |> assert_has(css(".salad-data-table-summary", text: "Open, Overdue"))
    |> press(:escape)
    |> click(css("#invoices [data-part=page-box]"))
    |> click(button("Select all 17"))
    |> click(button("Delete"))
    |> assert_logged(~s("all" => true))
    |> assert_has(css("#invoices p", text: "No results"))
    |> then(&visit_live(&1, current_url(&1)))
    |> assert_range("1–5 of 18")
    |> execute_script("""
    document.querySelector("#log").scrollIntoView();
    setTimeout(() => document.querySelector("#log [data-part=frame]").scrollBy(0, 999), 200);
    """)
    |> await(~s[return document.querySelectorAll("#log-rows > tr").length >= 20])
  end
end
