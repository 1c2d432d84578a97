defmodule SaladUI.HelpersTest do
  use SaladUI.ComponentCase, async: true

  import SaladUI.Helpers

  test "wiring is sent again only when one of its assigns has changed" do
    wire = &assign_wiring(%{open: true, "on-open": "x", title: "", __changed__: &1}, [:open])

    assert wire.(%{title: true}).__changed__ == %{title: true}
    assert wire.(%{open: true}).__changed__ == %{open: true, data_options: true}
  end

  test "json/1 and event_mappings/1 take JS commands at any depth" do
    ops = [["push", %{"event" => "go"}]]
    assert Jason.decode!(json(%{a: [JS.push("go")]})) == %{"a" => [ops]}

    mappings = event_mappings(%{"on-open": JS.push("go"), "on-pick": "x", "on-none": nil, id: 1})
    assert Jason.decode!(json(mappings)) == %{"opened" => ops, "pick" => "x"}
  end

  test "prepare_assign/1 reads a field, and falls back to the default value" do
    form = to_form(%{"tags" => false}, as: :post, errors: [tags: {"is wrong", []}])
    assigns = prepare_assign(%{__changed__: nil, field: form[:tags], multiple: true})

    assert %{id: "post_tags", name: "post[tags][]", value: false, errors: [error]} = assigns
    assert error =~ "is wrong"
    assert has_error?(form[:tags])
    refute has_error?(form[:other]) or has_error?(nil)
    assert prepare_assign(%{__changed__: nil, value: "", "default-value": "a"}).value == "a"
  end

  test "button_variant/1 and classes/1 give a string of classes" do
    assert button_variant() == "salad-button"
    assert button_variant(%{variant: "ghost", size: "default"}) =~ ~r/^\S+ salad-button--ghost$/
    assert classes(["a", nil, [false, "b"]]) == "a b"
  end

  test "as_child renders one element for both components" do
    assigns = %{}

    html = ~H"""
    <.as_child tag={&dialog_trigger/1} child={&button/1} variant="outline">Edit</.as_child>
    """

    assert texts(html, "button[data-part=trigger][data-variant=outline]") == ["Edit"]
    assert texts(html, "div") == []
  end
end
