defmodule SaladUI.CommandsTest do
  use ExUnit.Case, async: true

  import SaladUI.JS
  import SaladUI.LiveView

  alias Phoenix.LiveView.{JS, Socket}

  test "dispatch_command works alone and in a chain" do
    detail = %{command: "set_value", params: %{value: 1}}

    assert dispatch_command("set_value", to: "#a", detail: %{value: 1}) ==
             JS.dispatch("salad_ui:command", to: "#a", detail: detail)

    assert JS.push("x") |> dispatch_command(:open) ==
             JS.push("x")
             |> JS.dispatch("salad_ui:command", detail: %{command: "open", params: %{}})
  end

  test "send_command pushes the command, its params and its target" do
    socket = send_command(%Socket{}, "a", "set_value", value: 1)

    assert Phoenix.LiveView.Utils.get_push_events(socket) ==
             [["saladui:command", %{command: "set_value", params: %{value: 1}, target: "a"}]]
  end

  if Code.ensure_loaded?(JSON) do
    test "Elixir's own JSON library encodes params that hold a %JS{}, as Jason does" do
      undo = JS.push("undo", value: %{id: 1})

      socket =
        %Socket{}
        |> SaladUI.Toast.toast("Saved", action: %{label: "Undo", event: undo})
        |> send_command("a", "run", %{steps: [%{js: undo}]})

      %JS{ops: ops} = SaladUI.Toast.toast(%JS{}, "Saved", action: %{label: "Undo", event: undo})

      for data <- [ops | Phoenix.LiveView.Utils.get_push_events(socket)] do
        assert JSON.encode!(data) =~ ~s("event":"undo")

        assert data |> JSON.encode!() |> JSON.decode!() ==
                 data |> Jason.encode!() |> Jason.decode!()
      end
    end
  end

  test "a wrong argument is named" do
    assert_raise ArgumentError, ~r/\[:too\]/, fn -> dispatch_command("open", too: "#a") end

    assert_raise ArgumentError, ~r/params of "open"/, fn ->
      dispatch_command("open", detail: 1)
    end

    assert_raise ArgumentError, ~r/id, got: nil/, fn -> send_command(%Socket{}, nil, "open") end
  end
end
