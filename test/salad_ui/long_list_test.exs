defmodule SaladUI.LongListTest do
  use SaladUI.ComponentCase, async: true

  import Phoenix.ConnTest
  import Phoenix.LiveViewTest
  import SaladUI.Test

  @endpoint Gallery.Endpoint

  defp data(html, name), do: Jason.decode!(hd(attrs_of(html, "[data-choices]", name)))

  test "up to 2,000 options are markup" do
    assigns = %{}
    html = ~H|<.select name="n" options={1..2000} /><.combobox name="m" options={1..2000} />|
    assert length(attrs_of(html, "[data-part=item]", "data-value")) == 4000
  end

  test "more are data, with their groups and lines, and the value is complete" do
    assigns = %{
      options: [
        [key: "<b>", value: 0, disabled: true],
        :hr,
        None: [],
        Rest: 1..2000 |> Enum.to_list()
      ]
    }

    html = ~H|<.select name="n" value={[1999, 9999]} options={@options} multiple />|

    assert attrs_of(html, "[data-value]", "data-value") == []
    assert [["<b>", "0", true], ["1", "1"] | _] = data(html, "data-choices")
    assert data(html, "data-breaks") == [[1], [1, 2000, "Rest"]]
    assert texts(html, "[role=combobox]") == ["1999, 9999"]
    assert attrs_of(html, "[name='n[]']", "value") == ["1999", "9999"]

    html = ~H|<.combobox name="n" value={0} options={@options} />|
    assert attrs_of(html, "[role=combobox]", "value") == ["<b>"]
    assert data(html, "data-breaks") == [[1, 2000, "Rest"]]
  end

  test "more than the limit are refused" do
    assigns = %{}

    assert_raise ArgumentError, ~r/at most 100000 choices, got 100001.*on-search/, fn ->
      query(~H|<.select name="n" options={0..100_000} />|, "div")
    end
  end

  test "set_control/3 and form/3 take what a long list offers" do
    {:ok, view, _html} = live(build_conn(), "/select")
    assert set_control(view, "#seat", "Z99") =~ "seat_changed"
    assert view |> form("#ticket", seat: "B2") |> render_change() =~ "B2"
    assert_raise ArgumentError, ~r/offers/, fn -> set_control(view, "#seat", "A13") end
  end
end
