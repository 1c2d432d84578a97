defmodule SaladUI.ButtonTest do
  use SaladUI.ComponentCase, async: true

  test "is a link when it leads somewhere" do
    assigns = %{}

    html =
      ~H|<.button navigate="/a">A</.button><.button href="/b">B</.button><.button>C</.button>|

    assert attrs_of(html, "a", "href") == ["/a", "/b"]
    assert attrs_of(html, "a", "data-phx-link") == ["redirect"]
    assert texts(html, "button") == ["C"]
  end

  test "cannot be used while disabled or loading, even as a link" do
    assigns = %{}
    html = ~H|<.button href="/a" disabled>A</.button><.button loading>B</.button>|

    assert texts(html, "button[disabled]:not([href])") == ["A", "B"]
    assert texts(html, "[aria-busy=true]") == ["B"]
  end

  test "names a wrong variant" do
    assigns = %{variant: "loud"}

    assert_raise ArgumentError, ~r/variant .* got: "loud"/, fn ->
      query(~H|<.button variant={@variant}>A</.button>|, "button")
    end
  end
end
