defmodule SaladUI.WiringTest do
  use ExUnit.Case, async: true

  import SaladUI.Wiring

  defp sent(assigns, others \\ []) do
    wired = assigns |> Map.put(:__changed__, nil) |> wire(:dialog, ~w(modal role open)a, others)
    Jason.decode!(wired.data_options || "{}")
  end

  test "the library's defaults are left out, and any other value is sent" do
    assert sent(%{modal: true, role: "dialog", open: false}) == %{}

    assert sent(%{modal: false, role: "dialog", open: true}) == %{
             "modal" => false,
             "open" => true
           }
  end

  test "other assigns are sent unless they have the value that is given beside them" do
    assert sent(%{text: "Empty", rows: []}, text: nil, rows: []) == %{"text" => "Empty"}
  end

  test "a name that is not the library's is refused" do
    assert_raise ArgumentError, ~r/no component :mine/, fn -> wire(%{}, :mine, []) end
  end
end
