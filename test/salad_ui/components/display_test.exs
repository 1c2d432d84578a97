defmodule SaladUI.DisplayTest do
  use SaladUI.ComponentCase, async: true

  test "a progress bar keeps its value within its range" do
    assigns = %{}

    for {html, now, width} <- [
          {~H|<.progress value={3} max={12} />|, ["3"], "25.0%"},
          {~H|<.progress value={150} />|, ["100"], "100.0%"},
          {~H|<.progress value={0} max={0} />|, ["0"], "0%"},
          {~H|<.progress indeterminate />|, [], "30%"}
        ] do
      assert attrs_of(html, "[role=progressbar]", "aria-valuenow") == now
      assert attrs_of(html, "rect", "width") == [width]
    end
  end

  test "an avatar and a scroll area have a hook only if they have an id" do
    assigns = %{}
    html = ~H|<.avatar /><.scroll_area /><.avatar id="a" /><.scroll_area id="s" />|
    assert attrs_of(html, "[phx-hook]", "id") == ["a", "s"]
  end

  test "an icon is hidden from screen readers unless it has a label" do
    assigns = %{}
    html = ~H|<.icon name="a" /><.icon name="b" label="Bell" />|

    assert attrs_of(html, "[role=img]", "aria-label") == ["Bell"]
    assert attrs_of(html, ".a", "aria-hidden") == ["true"]
  end

  test "a timer sends its moment as ISO 8601" do
    assigns = %{}

    assert wiring(~H|<.timer id="t" to={~U[2030-01-02 03:04:05Z]} />|) == %{
             "to" => "2030-01-02T03:04:05Z"
           }
  end

  test "a wrong attr is named" do
    assigns = %{bad: "bad"}

    for {attr, render} <- [
          {"variant", fn -> ~H|<.alert variant={@bad}>x</.alert>| end},
          {"variant", fn -> ~H|<.badge variant={@bad}>x</.badge>| end},
          {"orientation", fn -> ~H|<.separator orientation={@bad} />| end},
          {"value", fn -> ~H|<.progress value={@bad} />| end},
          {"units", fn -> ~H|<.timer id="t" units={[@bad]} />| end},
          {"to", fn -> ~H|<.timer id="t" countdown />| end},
          {"side", fn -> ~H|<.marquee id="m" side={@bad}>x</.marquee>| end},
          {"align", fn -> ~H|<.carousel id="c" align={@bad}>x</.carousel>| end},
          {"chart-data", fn -> ~H|<.chart id="c" chart-data={@bad} />| end},
          {"id", fn -> ~H|<.avatar on-status-changed="x" />| end}
        ] do
      assert_raise ArgumentError, ~r/attr #{attr}\b/, fn -> query(render.(), "div") end
    end
  end
end
