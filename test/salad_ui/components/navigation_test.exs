defmodule SaladUI.NavigationTest do
  use SaladUI.ComponentCase, async: true

  test "selected tabs and open collapsibles show in the first render" do
    assigns = %{}

    html = ~H"""
    <.tabs id="t" default="a">
      <.tabs_trigger value="a" patch="/a" selected>A</.tabs_trigger>
      <.tabs_trigger value="b" patch="/b" disabled>B</.tabs_trigger>
      <.tabs_content value="a" selected>One</.tabs_content>
      <.tabs_content value="b">Two</.tabs_content>
    </.tabs>
    <.collapsible_content open>Three</.collapsible_content>
    """

    assert wiring(html) == %{"default-value" => "a"}
    assert texts(html, "a[aria-selected=true], button[disabled]:not([patch])") == ["A", "B"]
    assert texts(html, "[data-part=content]:not([hidden])") == ["One", "Three"]
  end

  test "a palette's dialog has the palette's id and a suffix" do
    assigns = %{}
    html = ~H|<.command_dialog id="p" filter={false}>x</.command_dialog>|

    assert attrs_of(html, "[phx-hook]", "id") == ["p_dialog", "p"]
    assert [options] = attrs_of(html, "#p", "data-options")
    assert Jason.decode!(options) == %{"filter" => false, "close-on-select" => true}
  end

  test "a breadcrumb is a landmark with the current page marked" do
    assigns = %{}

    html = ~H"""
    <.breadcrumb aria-label="Pfad">
      <.breadcrumb_page>Here</.breadcrumb_page>
    </.breadcrumb>
    """

    assert texts(html, "nav[aria-label=Pfad] [aria-current=page]") == ["Here"]
  end

  test "a collapsed sidebar renders as such, with no inline style unless it is given one" do
    assigns = %{}

    html = ~H"""
    <.sidebar_provider style={%{"--sidebar-width": "20rem"}}>
      <.sidebar id="s" state="collapsed" collapsible="icon">
        <.sidebar_menu_button navigate="/in" is_active>Inbox</.sidebar_menu_button>
      </.sidebar>
    </.sidebar_provider>
    """

    assert attrs_of(html, "#s", "data-collapsible") == ["icon"]
    assert attrs_of(html, "[style]", "style") == ["--sidebar-width: 20rem"]
    assert attrs_of(html, "a[aria-current=page]", "href") == ["/in"]
  end

  test "a tree renders its open branches open, and each row through the slot" do
    assigns = %{items: [%{value: 1, children: [%{value: 2}]}, %{value: 3, lazy: true}]}

    html = ~H"""
    <.tree_view id="t" label="T" items={@items} expanded-value={[1]}>
      <:item :let={item}>No. {item.value}</:item>
    </.tree_view>
    """

    assert attrs_of(html, "[role=treeitem]", "aria-expanded") == ["true", "false"]
    assert texts(html, "[role=group]:not([hidden])") == ["No. 2"]
  end

  test "a bad attr is named" do
    assigns = %{bad: "middle"}

    for {message, render} <- [
          {~r/orientation .* "middle"/, fn -> ~H|<.tabs id="t" orientation={@bad}>x</.tabs>| end},
          {~r/collapsible .* "middle"/,
           fn -> ~H|<.sidebar id="s" collapsible={@bad}>x</.sidebar>| end},
          {~r/:value, got: "middle"/,
           fn -> ~H|<.tree_view id="t" label="T" items={[@bad]} />| end}
        ] do
      assert_raise ArgumentError, message, fn -> query(render.(), "div") end
    end
  end
end
