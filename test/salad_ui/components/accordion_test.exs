defmodule SaladUI.AccordionTest do
  use SaladUI.ComponentCase, async: true

  test "an item is a closed heading, at the level given" do
    assigns = %{}

    html = ~H"""
    <.accordion_item value={7}>
      <.accordion_trigger level={2}>Title</.accordion_trigger>
      <.accordion_content>Body</.accordion_content>
    </.accordion_item>
    """

    assert texts(html, "[data-value='7'] [aria-level='2'] > [aria-expanded=false]") == ["Title"]
    assert texts(html, "[hidden]") == ["Body"]
  end

  test "names a value that JSON cannot carry" do
    assigns = %{}

    assert_raise ArgumentError, ~r/attr value cannot be sent/, fn ->
      query(~H|<.accordion id="a" value={{:a, 1}}>x</.accordion>|, "div")
    end
  end

  test "in one tag, an open item is open in the first render" do
    assigns = %{}

    accordion = ~H"""
    <.accordion id="a" default-value={2}>
      <:item :for={value <- 1..2} value={value} title="Title">{value}</:item>
    </.accordion>
    """

    assert texts(accordion, "[data-part=item-content]:not([hidden])") == ["2"]
  end
end
