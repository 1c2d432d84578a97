defmodule SaladUI.HelpersTest do
  use ExUnit.Case, async: true

  import SaladUI.Helpers

  test "wiring is sent again only when one of its assigns has changed" do
    wire = &assign_wiring(%{open: true, "on-open": "x", title: "", __changed__: &1}, [:open])

    assert wire.(%{title: true}).__changed__ == %{title: true}
    assert wire.(%{open: true}).__changed__ == %{open: true, data_options: true}
  end
end
