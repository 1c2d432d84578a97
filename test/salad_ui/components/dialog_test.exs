defmodule SaladUI.DialogTest do
  use SaladUI.ComponentCase, async: true

  test "sends only the options and events that were given" do
    assigns = %{}

    html = ~H"""
    <.dialog id="d" modal={false} on-open="hi" on-close={JS.push("bye", value: %{a: 1})}>x</.dialog>
    """

    assert wiring(html) == %{"modal" => false}

    assert wiring(html, "data-event-mappings") == %{
             "opened" => "hi",
             "closed" => [["push", %{"event" => "bye", "value" => %{"a" => 1}}]]
           }
  end

  test "a trigger can be another tag or component, and never submits" do
    assigns = %{}

    html = ~H"""
    <.dialog_trigger as="button">A</.dialog_trigger>
    <.dialog_trigger as={&button/1}>B</.dialog_trigger>
    <.dialog_trigger as="span">C</.dialog_trigger>
    """

    assert texts(html, "button[data-part=trigger]") == ["A", "B"]
    assert texts(html, "[type=button], span") == ["A", "C"]
  end

  test "names a handler that is neither an event nor a JS command" do
    assigns = %{}

    assert_raise ArgumentError, ~r/on-open .* got: 42/, fn ->
      query(~H|<.dialog id="d" on-open={42}>x</.dialog>|, "div")
    end
  end

  test "an unknown attr is a compile-time warning" do
    warning =
      ExUnit.CaptureIO.capture_io(:stderr, fn ->
        Code.compile_string(~S'''
        defmodule SaladUI.DialogTest.Typo do
          use Phoenix.Component
          use SaladUI
          def render(assigns), do: ~H|<.dialog id="d" on-opne="x">x</.dialog>|
        end
        ''')
      end)

    assert warning =~ ~s(undefined attribute "on-opne")
  end
end
