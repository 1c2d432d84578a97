defmodule SaladUI.TestTest do
  use ExUnit.Case, async: true

  import Phoenix.ConnTest
  import Phoenix.LiveViewTest
  import SaladUI.Test

  @endpoint Gallery.Endpoint

  defmodule Pinned do
    @moduledoc false
    use Phoenix.LiveView
    import SaladUI.Sortable

    def render(assigns) do
      ~H"""
      <.sortable id="list" label="List" on-move="move">
        <.sortable_item id="free" value="free" label="Free">Free</.sortable_item>
        <.sortable_item id="pin" value="pin" label="Pin" disabled>Pin</.sortable_item>
      </.sortable>
      """
    end
  end

  defp open(path) do
    {:ok, view, _html} = live(build_conn(), path)
    view
  end

  defp open(name, place), do: open("/fixtures/form-control?control=#{name}&place=#{place}")

  defp logged?(view, what, value) do
    has_element?(view, "#log li:last-child", "#{what} #{inspect(value, charlists: :as_lists)}")
  end

  defp heard?(view, event, params) do
    has_element?(view, "#event-log li:first-child b", event) and
      has_element?(view, "#event-log li:first-child", params)
  end

  for %{name: name} <- SaladUI.FormControls.all() do
    @tag control: name
    test "#{name} is set by form/3 and by set_control/3", %{control: name} do
      %{stored: {stored, _}, pick: {_, picked, _}} = SaladUI.FormControls.fetch!(name)
      view = open(name, "component")

      view |> form("#record", record: %{name => stored}) |> render_submit()
      assert logged?(view, "save", stored)

      if name != :textarea do
        set_control(view, "#record_#{name}", picked)
        assert logged?(view, "record.#{name}", picked)
        texts = if is_list(picked), do: Enum.map(picked, &to_string/1), else: to_string(picked)
        assert control_value(view, "#record_#{name}") == texts
      end
    end
  end

  test "set_control/3 gives each end of a range to its own field" do
    view = open("/date-picker")
    ends = ["2027-01-04T08:00:00", "2027-01-04T16:00:00"]
    set_control(view, "#shift_from", ends)
    assert control_value(view, "#shift_from") == ends
  end

  test "set_control/3 empties a list, and finds a form by its id" do
    view = open(:select_multiple, "outside")
    set_control(view, "#record_select_multiple", [])

    assert logged?(view, "record.select_multiple", [])
    assert control_value(view, "#record_select_multiple") == []
  end

  test "set_control/3 refuses what a user could not do" do
    for {place, selector, value, message} <- [
          {"view", "#record_select", :durian, ~r/offers \["apple"/},
          {"view", "#record_select", [:apple, :banana], ~r/takes one value/},
          {"disabled", "#record_select", :apple, ~r/is disabled/},
          {"view", "#log", :apple, ~r/not a control/},
          {"view", "#missing", :apple, ~r/expected one element/}
        ] do
      assert_raise ArgumentError, message, fn ->
        set_control(open(:select, place), selector, value)
      end
    end
  end

  test "render_event/4 pushes the mapped handler to its owner" do
    view = open("/dialog")
    render_event(view, "#profile-dialog", "closed", %{open: false})

    assert has_element?(
             view,
             "#event-log li",
             ~s("componentId" => "profile-dialog", "open" => false)
           )

    assert_raise ArgumentError, ~r/no handler/, fn -> render_event(view, "#terms", "opened") end

    view = open("/fixtures/owned-dialog")
    render_event(view, "#owned", "opened")
    assert has_element?(view, "#heard", "opened")
  end

  test "render_event/4 follows a JS.patch, and stops at a JS.navigate" do
    view = open("/fixtures/leaving")
    assert render_event(view, "#stays", "closed") =~ "pushed, then at 2"
    assert_patched(view, "/fixtures/leaving?page=2")

    assert {:ok, _view, html} =
             view |> render_event("#leaves", "closed") |> follow_redirect(build_conn(), "/kbd")

    assert html =~ "mix salad.add kbd"
  end

  test "a time input, a drawer and resizable panes need no helpers of their own" do
    view = open("/time-input")
    set_control(view, "#shop_opens_at", ~T[08:15:00])
    assert control_value(view, "#shop_opens_at") == "08:15:00"

    view = open("/drawer")
    render_event(view, "#stops", "snap-point-changed", %{snapPoint: 1})
    assert heard?(view, "snapped", ~s("snapPoint" => 1))

    view = open("/resizable")
    render_event(view, "#mail", "resize-end", %{size: [25.5, 74.5]})
    assert heard?(view, "resized", ~s("size" => [25.5, 74.5]))
  end

  test "a data table is sorted, filtered and acted on" do
    view = open("/data-table")
    assert table_keys(view, "#invoices") == ~w(35 34 33 32 31)

    filter_table(view, "#invoices", search: "elan")
    sort_table(view, "#invoices", "No.")
    assert table_keys(view, "#invoices") == ~w(3 10 17 24 31)
    filter_table(view, "#invoices", status: ["Paid", "Open"], due: {~D[2026-02-05], nil})
    assert table_keys(view, "#invoices") == ~w(17 24)

    render_row_action(view, "#invoices", "Download", 24)
    assert heard?(view, "download", ~s("id" => "24"))
    render_bulk_action(view, "#invoices", "Delete", [17])
    assert table_keys(view, "#invoices") == ~w(24)
    render_bulk_action(view, "#invoices", "Delete", :all)
    filter_table(view, "#invoices", status: nil, due: nil)
    assert table_keys(view, "#invoices") == ~w(3 10 31)

    for {call, message} <- [
          {&sort_table(&1, "#invoices", "Status"), ~r/sorts by \["Customer", "No."/},
          {&filter_table(&1, "#invoices", id: 1), ~r/filters by \["search", "status"/},
          {&filter_table(&1, "#invoices", total: 5), ~r/takes two bounds/},
          {&filter_table(&1, "#log", total: 5), ~r/has no search/},
          {&render_bulk_action(&1, "#invoices", "Delete", []), ~r/some rows, or :all/},
          {&render_row_action(&1, "#invoices", "Download", 24), ~r/shows the rows/},
          {&table_keys(&1, "#event-log"), ~r/is not a data_table/}
        ],
        do: assert_raise(ArgumentError, message, fn -> call.(view) end)
  end

  test "render_event/4 gives an item's value and its menu's id, however the item is selected" do
    view = open("/dropdown-menu")
    render_event(view, "#invite [data-value=link]", "item-selected")

    assert heard?(view, "invite", ~s("componentId" => "invite", "value" => "link"))
  end

  test "go_to_step/3 stops where the browser or the server would" do
    view = open("/steps")
    at? = &has_element?(view, "#setup [data-state=current][data-value=#{&1}]")
    go_to_step(view, "#setup", "terms")
    assert at?.("team")

    view |> form("#team", team: %{name: "Ada", address: "admin"}) |> render_change()
    assert go_to_step(view, "#setup", "terms") =~ "is not available"
    assert at?.("address")

    view |> form("#team", team: %{address: "ada"}) |> render_change()
    go_to_step(view, "#setup", :terms)
    assert at?.("terms")

    go_to_step(view, "#guide", "use")
    assert heard?(view, "stepped", ~s("step" => 2, "value" => "use"))
    assert_raise ArgumentError, ~r/has the steps/, fn -> go_to_step(view, "#guide", "end") end
  end

  test "move_item/5 refuses a disabled item" do
    {:ok, view, _html} = live_isolated(build_conn(), Pinned)

    assert_raise ArgumentError, ~s(the item "pin" of #list is disabled), fn ->
      move_item(view, "#list", "pin", 0)
    end
  end

  test "move_item/5 moves within a list, and to another of its group" do
    view = open("/sortable")
    move_item(view, "#tasks", "Write", 2)
    assert heard?(view, "reorder", ~s("values" => ["Review", "Publish", "Write"]))
    move_item(view, "#todo", 1, 0, to: "#done")
    assert has_element?(view, "#done [data-part=item]", "Build")

    for {args, message} <- [
          {["Rest", 0], ~r/has the items/},
          {["Write", 3], ~r/index from 0 to 2/},
          {["Write", 0, [to: "#done"]], ~r/not in the same group/}
        ] do
      assert_raise ArgumentError, message, fn ->
        apply(SaladUI.Test, :move_item, [view, "#tasks" | args])
      end
    end
  end

  test "assert_command/4 and refute_command/4 match what the view has sent" do
    view = open("/dialog")
    view |> element("button", "From the server") |> render_click()

    refute_command(view, "notice", "close")
    assert_command(view, "notice", command, %{})
    assert command == "open"
  end
end
