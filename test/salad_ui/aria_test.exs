defmodule SaladUI.AriaTest do
  use SaladUI.ComponentCase, async: true

  # Attrs that a component needs and that a text cannot stand for.
  @needs %{
    chart: %{"chart-data": %{}},
    data_table: %{rows: [], col: [%{label: "A", inner_block: nil}]},
    navigation_menu: %{item: [%{label: "A", href: "/", inner_block: nil}]},
    flash: %{kind: :info, flash: %{"info" => "Saved"}},
    form_message: %{errors: ["Wrong"]},
    timer_action: %{action: "start"},
    tour: %{step: [%{id: "a", inner_block: nil}]}
  }

  defp required(%{attrs: attrs, slots: slots}) do
    samples = %{options: ["a"], list: [], map: %{}, integer: 1}
    text = %{inner_block: fn _changed, _arg -> "Text" end}
    entry = &for(%{required: true, name: name} <- &1.attrs, into: text, do: {name, "a"})

    Map.new(
      for(
        %{required: true} = attr <- attrs,
        do: {attr.name, samples[attr.name] || samples[attr.type] || "a"}
      ) ++
        for(%{required: true} = slot <- slots, do: {slot.name, [entry.(slot)]})
    )
  end

  test "every component renders the booleans of ARIA states as text" do
    rendered =
      for module <- SaladUI.components(),
          {name, %{kind: :def} = component} <- module.__components__(),
          Enum.any?(component.attrs, &(&1.type == :global)) do
        given = %{"aria-atomic": true, "aria-multiline": false, id: "a", __changed__: nil}
        assigns = component |> required() |> Map.merge(given) |> Map.merge(@needs[name] || %{})
        # As text, since a parser drops a row or a cell that is in no table.
        html = Phoenix.LiveViewTest.rendered_to_string(apply(module, name, [assigns]))
        {name, html =~ ~s(aria-atomic="true") and html =~ ~s(aria-multiline="false")}
      end

    assert length(rendered) > 150
    assert for({name, false} <- rendered, do: name) == []
  end

  test "false leaves out an attribute that holds text, and aria-current" do
    assigns = %{}
    html = ~H|<.badge aria-label={false} aria-describedby={false} aria-current={false}>A</.badge>|
    assert Enum.empty?(query(html, "[aria-label], [aria-describedby], [aria-current]"))
    assert attrs_of(~H|<.badge aria-current>A</.badge>|, "*", "aria-current") == ["true"]
  end

  test "change tracking leaves out attributes that have not changed" do
    render = fn changed ->
      assigns = %{rest: %{"aria-selected": true}, text: "A", __changed__: changed}
      ~H|<p {SaladUI.Aria.aria(@rest)}>{@text}</p>|.dynamic.(true)
    end

    assert [nil, "A"] = render.(%{text: true})
    assert [[_ | _], nil] = render.(%{rest: true})
  end
end
