defmodule SaladUI.ToastTest do
  use SaladUI.ComponentCase, async: true

  defp sent(%JS{ops: [["dispatch", %{to: to, detail: detail}]]}),
    do: {to, detail.command, detail.params}

  test "each function sends its command to the toaster" do
    assert sent(toast_error(%JS{}, "No", toaster: "t")) ==
             {"#t", "add", %{"type" => "error", "title" => "No"}}

    assert sent(toast_update(%JS{}, "a", title: "Yes")) ==
             {"#toaster", "update", %{"id" => "a", "title" => "Yes"}}

    assert sent(toast_dismiss(%JS{})) == {"#toaster", "dismiss", %{"id" => nil}}
  end

  test "the flash gives the messages that are toasts, also from a controller" do
    conn = Plug.Conn.assign(%Plug.Conn{}, :flash, %{"info" => "Hi", "email" => "a@example.com"})
    assigns = put_toast(conn, :warning, "Careful", duration: :infinity).assigns

    assert [
             %{"key" => "info", "toast" => %{"type" => "info", "title" => "Hi"}},
             %{"toast" => %{"type" => "warning", "duration" => "infinity"}}
           ] = wiring(~H|<.toast_flash flash={@flash} />|)["messages"]
  end

  test "bad options are named" do
    assert_raise ArgumentError, ~r/type .* got: :loud/, fn -> toast(%JS{}, :loud, "x") end
    assert_raise ArgumentError, ~r/duration .* got: -1/, fn -> toast(%JS{}, "x", duration: -1) end
    assert_raise ArgumentError, ~r/action .* :label/, fn -> toast(%JS{}, "x", action: "undo") end

    assert_raise ArgumentError, ~r/unknown keys \[:colour\]/, fn ->
      toast(%JS{}, "x", colour: 1)
    end
  end
end
