defmodule SaladUI.AssertCommandTest do
  use ExUnit.Case, async: true

  import Phoenix.ConnTest, only: [build_conn: 0]
  import Phoenix.LiveViewTest
  import SaladUI.Test

  @endpoint Gallery.Endpoint

  defmodule Sender do
    @moduledoc false
    use Phoenix.LiveView

    import SaladUI.LiveView
    import SaladUI.Toast, only: [toast: 3]

    def render(assigns), do: ~H"<p>Ready</p>"

    def handle_event("code", _params, socket),
      do: {:noreply, send_command(socket, "code", "set_value", %{value: "1234"})}

    def handle_event("save", _params, socket) do
      socket = socket |> send_command("confirm", :close) |> send_command("profile-dialog", :close)
      {:noreply, toast(socket, :success, "Saved")}
    end
  end

  defp view_after(events) do
    {:ok, view, _html} = live_isolated(build_conn(), Sender)
    Enum.each(events, &render_click(view, &1))
    view
  end

  defp failure(assertion), do: assert_raise(ExUnit.AssertionError, assertion).message

  test "the examples of the docs match what is sent" do
    examples =
      for path <- ~w(docs/testing.md lib/salad_ui/test.ex),
          [example] <-
            Regex.scan(
              ~r/assert_command view, .*/,
              File.read!(Path.expand("../../#{path}", __DIR__))
            ),
          do: example

    assert Enum.any?(examples, &(&1 =~ "toaster"))

    for example <- examples do
      assert {_result, []} =
               Code.with_diagnostics(fn ->
                 Code.eval_string(example, [view: view_after(~w(code save))], __ENV__)
               end)
    end
  end

  test "takes pins, and binds variables" do
    id = "code"
    assert_command(view_after(~w(code)), ^id, command, %{value: code})
    assert {command, code} == {"set_value", "1234"}
  end

  test "a failure names the nearest command, and leaves it to be asserted" do
    view = view_after(~w(code save))
    title = "Saved"
    message = failure(fn -> assert_command(view, "toaster", "add", %{title: ^title}) end)

    assert message == """
           The view sent no command that matches:

               "toaster", "add", %{title: ^title}
               title = "Saved"

           The nearest of the 4 that it sent is:

               "toaster", "add", %{"title" => "Saved", "type" => "success"}\
           """

    assert failure(fn -> assert_command(view, "profile", "close") end) =~ ~s("profile-dialog")
    assert_command(view, "toaster", "add", %{"title" => ^title})
  end

  test "a failure does not name the commands of another view" do
    view_after(~w(code))
    view = view_after([])

    assert failure(fn -> assert_command(view, "code", "set_value") end) =~ "has sent no other"
  end
end
