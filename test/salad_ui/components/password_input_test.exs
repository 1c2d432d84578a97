defmodule SaladUI.PasswordInputTest do
  use SaladUI.ComponentCase, async: true

  test "is a named, labelled native input, whose text stays out of the options" do
    assigns = %{field: to_form(%{"secret" => "sesame"}, as: :user)[:secret]}
    html = ~H|<.password_input field={@field} label="Secret" phx-debounce="50" minlength="8" />|

    assert attrs_of(html, "[type=password][phx-debounce][minlength]", "name") == ["user[secret]"]
    assert attrs_of(html, "label", "for") == attrs_of(html, "input", "id")
    assert wiring(html) == %{}
  end
end
