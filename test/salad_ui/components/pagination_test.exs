defmodule SaladUI.PaginationTest do
  use SaladUI.ComponentCase, async: true

  defp pages(attrs) do
    assigns = %{attrs: Keyword.put_new(attrs, :href, &"?p=#{&1}")}
    html = ~H|<.pagination {@attrs} />|
    html |> texts("li") |> Enum.slice(1..-2//1) |> Enum.join(" ")
  end

  test "the window keeps its length, and a gap never stands for one page" do
    assert pages(count: 200, page: 1) == "1 2 3 4 5 … 20"
    assert pages(count: 200, page: 4) == "1 2 3 4 5 … 20"
    assert pages(count: 200, page: 5) == "1 … 4 5 6 … 20"
    assert pages(count: 191, page: 99) == "1 … 16 17 18 19 20"
    assert pages(count: 70, page: 4) == "1 2 3 4 5 6 7"
    assert pages(count: 0) == "1"

    assert pages(count: 200, page: 9, "sibling-count": 0, "boundary-count": 2) ==
             "1 2 … 9 … 19 20"
  end

  test "pages are real links, and the ends lead nowhere" do
    assigns = %{}
    html = ~H|<.pagination count={20} page={2} patch={&"/?p=#{&1}"} />|

    assert attrs_of(html, "a[data-phx-link=patch]", "href") == ["/?p=1", "/?p=1", "/?p=2"]
    assert attrs_of(html, "[aria-current=page]", "aria-label") == ["Page 2"]
    assert texts(html, "button[disabled]") == ["Next"]
  end

  test "buttons target their own landmark, unless it has a phx-target" do
    assigns = %{}

    html = ~H"""
    <.pagination count={20} on-page-changed="turn" />
    <.pagination count={20} on-page-changed={JS.push("turn")} />
    <.pagination count={20} on-page-changed="turn" id="it's [odd]" />
    """

    html = {:safe, Phoenix.LiveViewTest.rendered_to_string(html)}
    targets = html |> attrs_of("[phx-click]", "phx-target") |> Enum.uniq()
    assert Enum.map(targets, &Enum.count(query(html, "nav" <> &1))) == [1, 1, 1]

    html = ~H|<.pagination count={20} on-page-changed="turn" phx-target="#list" />|
    assert attrs_of(html, "[phx-click]", "phx-target") == ["#list", "#list", "#list"]
  end

  test "bad attrs are named" do
    assert_raise ArgumentError, ~r/page-size .* got: 0/, fn -> pages(count: 5, "page-size": 0) end
    assert_raise ArgumentError, ~r/page .* got: "2"/, fn -> pages(count: 5, page: "2") end
    assert_raise ArgumentError, ~r/a function of the page/, fn -> pages(count: 5, href: "/") end
  end
end
