defmodule Gallery.ShowcaseTest do
  use ExUnit.Case

  import Phoenix.ConnTest
  import Phoenix.LiveViewTest

  alias Gallery.Showcase.{Order, Orders}

  @endpoint Gallery.Endpoint

  setup do
    on_exit(&Orders.reset/0)
  end

  test "the URL filters and pages, and one that makes no sense falls back" do
    for {query, text} <- [
          {"filters[0][field]=status&filters[0][value]=refunded&page=99", "9–9 of 9"},
          {"order_by[]=lost&page=two", "1–8 of 130"},
          {"page=-1", "1–8 of 130"}
        ] do
      {:ok, view, _html} = live(build_conn(), "/?#{query}")
      assert has_element?(view, "[role=status]", text)
    end
  end

  test "the URL names the order in the editor" do
    {:ok, view, _html} = live(build_conn(), "/?page=2")
    render_click(view, "edit", %{id: 1129})
    assert_patch(view, "/?edit=1129&page=2")

    for {edit, title} <- [{"1129", "Edit order 1129"}, {"new", "New order"}] do
      {:ok, view, _html} = live(build_conn(), "/?edit=#{edit}")
      assert has_element?(view, "#editor h2", title)
    end

    for query <- ["edit=9999", "edit=x", "edit[]=1"] do
      {:ok, view, _html} = live(build_conn(), "/?#{query}")
      refute has_element?(view, "#editor")
    end
  end

  test "saving an order that someone has deleted says so, and does not bring it back" do
    {:ok, view, _html} = live(build_conn(), "/")
    render_click(view, "edit", %{id: 1130})
    Orders.delete(%Order{id: 1130})
    view |> form("#editor form", order: %{customer: "Ada"}) |> render_submit()

    assert_push_event(view, "saladui:command", %{params: %{"title" => "Someone else" <> _}})
    assert Orders.get(1130) == nil
  end

  test "a form that was opened before another's edit overwrites it only when told to" do
    {:ok, _} = Orders.save(Orders.get(1129), %{customer: "Grace", email: "grace@example.com"})

    # As after a reconnect: the view has only seen the new version, and the form has the old.
    {:ok, view, _html} = live(build_conn(), "/?edit=1129")
    draft = %{version: 1, order: %{customer: "Ada", email: "leo.tanaka@example.com"}}
    assert render_submit(view, "save", draft) =~ "was changed to Grace by someone else"
    assert Orders.get(1129).customer == "Grace"

    view |> form("#editor form") |> render_submit()
    assert %{customer: "Ada", email: "grace@example.com"} = Orders.get(1129)
  end

  test "a bulk action takes all that match" do
    {:ok, view, _html} = live(build_conn(), "/")
    filters = [%{field: "status", op: "in", value: ["pending"]}]
    render_hook(view, "ship_selected", %{all: true, except: [], filters: filters})

    assert Enum.frequencies_by(Orders.list(), & &1.status) |> Map.keys() |> Enum.sort() == [
             :paid,
             :refunded,
             :shipped
           ]
  end

  test "a shop with no orders shows an empty table" do
    Enum.each(Orders.list(), &Orders.delete/1)
    {:ok, view, _html} = live(build_conn(), "/")
    assert has_element?(view, "p", "No orders here")
  end
end
