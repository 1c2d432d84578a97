defmodule SaladUI.UpgradingTest do
  # Not async, since it reads the compiler's warnings from stderr.
  use SaladUI.ComponentCase

  import ExUnit.CaptureIO

  @attr ~r/^(?<name>[\w-]+):(?<type>\w+)(?<required>!?)(=(?<default>[^|]+))?(\|(?<list>.+))?$/
  @samples %{"string" => ~s("a"), "map" => "{%{}}", "list" => "{[]}"}

  setup_all do
    lines = "test/fixtures/earlier_api.txt" |> File.read!() |> String.split("\n", trim: true)
    [functions: for(line <- lines, not String.starts_with?(line, "#"), do: parse(line))]
  end

  test "every function declares the attrs and slots that it had", %{functions: functions} do
    assert length(functions) == 159

    for %{module: module, name: name} = old <- functions, module != SaladUI.Helpers do
      %{attrs: attrs, slots: slots} = Map.fetch!(module.__components__(), name)
      names = Enum.map(attrs, &to_string(&1.name))

      for attr <- old.attrs do
        ours = Enum.find(attrs, &(to_string(&1.name) == attr.name))
        assert ours && accepts?(ours, attr, names), "#{name}: #{inspect(attr)}, #{inspect(ours)}"
      end

      required = for %{required: true, name: attr} <- old.attrs, do: attr

      assert {name, for(%{required: true} = a <- attrs, do: "#{a.name}") -- required} ==
               {name, []}

      needed = for %{required: true, name: slot} <- slots, do: slot
      assert needed == [] or {needed, old.slot} == {[:inner_block], "slot!"}, "#{name}'s slots"
      assert !old.slot or Enum.any?(slots, &(&1.name == :inner_block)), "#{name} takes no content"
    end
  end

  test "every function renders with only what it required", %{functions: functions} do
    functions = Enum.reject(functions, &(&1.module == SaladUI.Helpers))
    {module, warnings} = compile(Enum.map(functions, &call/1))
    assert warnings == ""

    # A form_message with no errors is nothing.
    for {%{name: name, slot: slot}, rendered} <- Enum.zip(functions, module.all(%{})),
        name != :form_message do
      html = Phoenix.LiveViewTest.rendered_to_string(rendered)
      assert html =~ if(slot == "slot!", do: "Inside", else: "<"), "#{name} gave #{html}"
    end
  end

  test "dynamic and as_child take any attribute with no warning, unlike a component" do
    {module, warnings} =
      compile([
        ~s(<.dynamic tag="a" href="/a">A</.dynamic>),
        ~s(<.dynamic tag={&button/1} variant="ghost">B</.dynamic>),
        ~s(<.dynamic tag={nil}>C</.dynamic>),
        ~s(<.as_child tag={&alert_dialog_trigger/1} child={&button/1} size="sm">D</.as_child>)
      ])

    assert warnings == ""
    [a, b, c, d] = module.all(%{})
    assert texts(a, "a[href='/a']") == ["A"]
    assert texts(b, "button[data-variant=ghost]") == ["B"]
    assert texts(c, "div") == ["C"]
    assert texts(d, "button[data-part=trigger][data-size=sm]") == ["D"]

    assert {_module, warnings} = compile([~s(<.card href="/a">A</.card>)])
    assert warnings =~ ~s(undefined attribute "href")
  end

  test "use SaladUI brings the helpers" do
    field = to_form(%{"age" => ""}, errors: [age: {"is under %{min}", min: 18}])[:age]
    assigns = %{"on-open": "shown"}

    assert field_errors(field) == ["This is under 18."]
    assert has_error?(field)
    assert %{name: "age"} = prepare_assign(%{__changed__: nil, field: field})
    assert add_event_mapping(assigns, "opened", :"on-open") == event_mappings(assigns)
    assert json(add_event_mapping(%{}, assigns, "opened", :"on-open")) == ~s({"opened":"shown"})
    assert button_variant() == button_variant(%{variant: "default"})
    assert toggle_sidebar({"collapsed", "expanded"}) == SaladUI.JS.dispatch_command("toggle")
  end

  defp parse(line) do
    [function | words] = String.split(line)
    [module, name] = String.split(function, ".")
    {slots, attrs} = Enum.split_with(words, &(&1 in ~w(slot slot!)))

    %{
      module: Module.concat(SaladUI, module),
      name: String.to_atom(name),
      attrs: Enum.map(attrs, &parse_attr(Regex.named_captures(@attr, &1))),
      slot: List.first(slots)
    }
  end

  defp parse_attr(%{"name" => name, "type" => type} = found) do
    [default, list] =
      for key <- ~w(default list), do: if(found[key] != "", do: Jason.decode!(found[key]))

    %{name: name, type: type, required: found["required"] == "!", default: default, list: list}
  end

  defp accepts?(%{type: :global, opts: opts}, %{type: "global", list: included}, names),
    do: List.wrap(included) -- (names ++ List.wrap(opts[:include])) == []

  defp accepts?(%{type: type, opts: opts}, old, _names) do
    type = with {:struct, Phoenix.HTML.FormField} <- type, do: :field

    # Where `false` was the default, `nil` is off too, and leaves the value to the user.
    to_string(type) in ["any", old.type] and
      (old.required or (opts[:default] || nil) == (old.default || nil)) and
      (opts[:values] == nil or (old.list != nil and old.list -- opts[:values] == []))
  end

  defp call(%{name: name, attrs: attrs, slot: slot}) do
    given = for %{required: true} = attr <- attrs, do: " #{attr.name}=#{sample(attr)}"
    if slot == "slot!", do: "<.#{name}#{given}>Inside</.#{name}>", else: "<.#{name}#{given} />"
  end

  defp sample(%{name: "builder"}),
    do: "{%{chosen: [], multiple: false, disabled: false, tab_stop: nil}}"

  defp sample(%{type: type}), do: Map.fetch!(@samples, type)

  defp compile(templates) do
    source = """
    defmodule SaladUI.UpgradingTest.App#{System.unique_integer([:positive])} do
      use Phoenix.Component
      use SaladUI

      def all(assigns), do: [#{Enum.map_join(templates, ",\n", &"~H|#{&1}|")}]
    end
    """

    {[{module, _code}], warnings} = with_io(:stderr, fn -> Code.compile_string(source) end)
    {module, warnings}
  end
end
