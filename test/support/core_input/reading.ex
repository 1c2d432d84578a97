defmodule SaladUI.CoreInput.Reading do
  @moduledoc "What a browser makes of one rendered `<.input>`, whatever its wrappers and classes."

  @doc "Renders `component` with these attrs, and reads it."
  def of(component, attrs) do
    page =
      attrs
      |> Map.put(:__changed__, nil)
      |> component.()
      |> Phoenix.LiveViewTest.rendered_to_string()
      |> LazyHTML.from_fragment()

    # A checkbox comes after the hidden input that it overrides.
    {control, before} = page |> all("input, select, textarea") |> List.pop_at(-1)
    [tag] = LazyHTML.tag(control)
    type = attribute(control, "type") || tag

    control
    |> submitted(type)
    |> Map.merge(labelled(page, control))
    |> Map.merge(%{
      type: type,
      required: has?(control, "required"),
      multiple: type in ~w(email file select) and has?(control, "multiple"),
      unchecked: Enum.find_value(before, &submitted(&1, "hidden")),
      errors: Enum.map(all(page, "p"), &text/1)
    })
  end

  defp submitted(control, type) do
    %{
      name: attribute(control, "name"),
      form: attribute(control, "form"),
      disabled: has?(control, "disabled"),
      value: value(control, type)
    }
  end

  defp value(_control, "file"), do: nil
  defp value(control, "textarea"), do: LazyHTML.text(control)
  defp value(control, "checkbox"), do: {attribute(control, "value"), has?(control, "checked")}

  defp value(control, "select") do
    for option <- all(control, "option"),
        do:
          {text(option), attribute(option, "value"), has?(option, "selected"),
           has?(option, "disabled")}
  end

  defp value(control, _type), do: attribute(control, "value") || ""

  # A label names the element that its `for` points at, or else the one that it wraps.
  defp labelled(page, control) do
    id = attribute(control, "id")
    label = page |> all("label") |> List.first()
    text = label && own_text(label)

    target =
      cond do
        text in [nil, ""] -> nil
        has?(label, "for") -> attribute(label, "for")
        all(label, "input, select, textarea") != [] -> id || :wrapped
        true -> nil
      end

    %{id: made_up(id), for: made_up(target), label: if(target, do: text)}
  end

  defp made_up("salad-" <> _number), do: :made_up
  defp made_up(id), do: id

  defp own_text(label) do
    inner = Enum.map_join(all(label, "select, textarea"), &text/1)
    label |> text() |> String.replace_suffix(inner, "") |> String.trim()
  end

  defp all(node, selector), do: Enum.to_list(LazyHTML.query(node, selector))
  defp text(node), do: node |> LazyHTML.text() |> String.trim()
  defp attribute(node, name), do: node |> LazyHTML.attribute(name) |> List.first()
  defp has?(node, name), do: attribute(node, name) != nil
end
