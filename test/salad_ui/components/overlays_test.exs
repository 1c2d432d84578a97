defmodule SaladUI.OverlaysTest do
  use SaladUI.ComponentCase, async: true

  test "an alert dialog is a dialog with its own role, and no cross" do
    assigns = %{}

    html = ~H"""
    <.alert_dialog id="a" on-close="bye">
      <.alert_dialog_content>
        <.alert_dialog_cancel>No</.alert_dialog_cancel>
        <.alert_dialog_action close={false}>Yes</.alert_dialog_action>
      </.alert_dialog_content>
    </.alert_dialog>
    """

    assert wiring(html) == %{"role" => "alertdialog"}
    assert wiring(html, "data-event-mappings") == %{"closed" => "bye"}
    assert texts(html, "button[type=button]:not([data-action])") == ["No", "Yes"]
  end

  test "a popup's content is hidden, and tells where it goes" do
    assigns = %{}

    html = ~H"""
    <.popover_content side="left" align="end" side-offset={2} align-offset={3}>a</.popover_content>
    <.tooltip_content>b</.tooltip_content>
    <.hover_card_content arrow>c</.hover_card_content>
    <.dropdown_menu_content>d</.dropdown_menu_content>
    """

    assert attrs_of(html, "[hidden]", "data-position") == [
             "left end 2 3",
             "top center 8 0",
             "top center 8 0",
             "bottom start 4 0"
           ]

    assert Enum.count(query(html, "[data-part=arrow]")) == 1
  end

  test "tooltips with no id get different ones" do
    assigns = %{}
    assert [first, second] = attrs_of(~H|<.tooltip :for={n <- 1..2}>{n}</.tooltip>|, "div", "id")
    assert first != second
  end

  test "a menu's items carry their own events, and a link item is a live link" do
    assigns = %{}

    html = ~H"""
    <.dropdown_menu_checkbox_item checked on-select="a" on-checked-change="b">
      x
    </.dropdown_menu_checkbox_item>
    <.dropdown_menu_link_item navigate="/to">y</.dropdown_menu_link_item>
    """

    assert [json] = attrs_of(html, "[aria-checked=true]", "data-event-mappings")
    assert Jason.decode!(json) == %{"item-selected" => "a", "checked-changed" => "b"}
    assert attrs_of(html, "a[role=menuitem][data-phx-link=redirect]", "href") == ["/to"]
  end

  test "a context menu's area is a tab stop, unless told otherwise" do
    assigns = %{}

    html = ~H"""
    <.context_menu_trigger>a</.context_menu_trigger>
    <.context_menu_trigger tabindex="-1">b</.context_menu_trigger>
    """

    assert attrs_of(html, "div", "tabindex") == ["0", "-1"]
  end

  test "a tour's steps get buttons by their place" do
    assigns = %{}

    html = ~H"""
    <.tour id="t" done-label="Fertig"><:step id="a" /><:step id="b" target="#b" /></.tour>
    """

    assert texts(html, "[data-action]") == ["Next", "Back", "Fertig"]
  end

  test "a bad attr is named" do
    assigns = %{bad: "middle"}

    for {message, render} <- [
          {~r/side .* got: "middle"/,
           fn -> ~H|<.sheet_content side={@bad}>x</.sheet_content>| end},
          {~r/align .* got: "middle"/,
           fn -> ~H|<.popover_content align={@bad}>x</.popover_content>| end},
          {~r/variant .* got: "middle"/, fn -> ~H|<.menu_item variant={@bad}>x</.menu_item>| end},
          {~r/"a" twice/, fn -> ~H|<.tour id="t"><:step id="a" /><:step id="a" /></.tour>| end},
          {~r/"a" to have a target/,
           fn -> ~H|<.tour id="t"><:step id="a" type="wait" /></.tour>| end},
          {~r/size .* \[:width, :height\]/,
           fn -> ~H|<.floating_panel id="p" size={%{width: 1}}>x</.floating_panel>| end}
        ] do
      assert_raise ArgumentError, message, fn -> query(render.(), "div") end
    end
  end
end
