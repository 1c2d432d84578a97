defmodule SaladUI.FormHelperFeatureTest do
  use SaladUI.FeatureCase

  import Phoenix.ConnTest, only: [build_conn: 0, get: 2]

  alias Phoenix.LiveViewTest
  alias SaladUI.Test.Page

  require LiveViewTest

  @endpoint Gallery.Endpoint
  @path "/fixtures/every-control"

  feature "form/3 submits for each control what a browser does", %{session: session} do
    {:ok, view, _html} = LiveViewTest.live(build_conn(), @path)
    view |> LiveViewTest.form("#all") |> LiveViewTest.render_submit()
    output = view |> Page.page() |> Page.one!("output")
    in_test = Page.json(output, "data-params")["f"]

    session |> visit_live(@path) |> click(css("#save"))
    in_browser = Jason.decode!(attr(session, css("output"), "data-params"))["f"]

    assert map_size(in_browser) > 50
    assert Map.reject(in_test, fn {name, value} -> in_browser[name] == value end) == %{}
    assert Map.keys(in_browser) -- Map.keys(in_test) == []
  end

  test "before the LiveView connects, both boxes of an empty range are fields" do
    page = LazyHTML.from_document(get(build_conn(), @path).resp_body)
    ends = Page.all(page, "input[id$='-end'][data-field-text]")

    assert Enum.any?(ends, &(Page.attribute(&1, "value") == nil))
    assert Enum.all?(ends, &Page.attribute(&1, "name"))
  end
end
