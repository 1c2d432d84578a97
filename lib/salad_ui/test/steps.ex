defmodule SaladUI.Test.Steps do
  @moduledoc false
  # Drives a form in steps, for `SaladUI.Test`.

  import SaladUI.Test.Page

  alias Phoenix.LiveViewTest
  alias SaladUI.Test.Events

  @spec go(struct(), String.t(), term()) :: Events.result()
  def go(view, selector, value) do
    page = page(view)
    options = json(root!(page, selector, "steps"), "data-options")
    items = all(page, ":is(#{selector}) > ol > [data-part=item]")
    values = Enum.map(items, &attribute(&1, "data-value"))
    target = index!(values, value, "#{selector} has the steps")
    current = Enum.find_index(items, &(attribute(&1, "data-state") == "current"))
    on_the_way = if options["linear"] == false, do: [], else: current..(target - 1)//1
    reached = Enum.find(on_the_way, target, &(not valid?(view, selector, &1)))
    details = %{step: reached, value: Enum.at(values, reached)}

    result =
      if reached == current,
        do: LiveViewTest.render(view),
        else: arrive(view, selector, options["param"], details)

    if reached < target,
      do: Events.notify(result, view, selector, "step-invalid", details),
      else: result
  end

  defp arrive(view, selector, param, details) do
    result =
      if param,
        do: LiveViewTest.render_patch(view, "?" <> URI.encode_query([{param, details.value}])),
        else: LiveViewTest.render(view)

    Events.notify(result, view, selector, "step-changed", details)
  end

  # The browser's verdict comes first. Then the server is sent each of the step's `fields`.
  defp valid?(view, selector, index) do
    panel = ~s|:is(#{selector}) > [data-part=panel][data-index="#{index}"]|
    before = one!(page(view), panel)

    if Enum.any?(all(before, "[required]:not([disabled])"), &empty?(&1, before)) do
      false
    else
      for name <- Jason.decode!(attribute(before, "data-fields") || "[]"),
          do: change(view, "form:has(#{selector})", name, [])

      attribute(one!(page(view), panel), "data-invalid") == nil
    end
  end

  defp empty?(input, panel) do
    case attribute(input, "type") do
      "checkbox" -> not submits?(input)
      "radio" -> not any?(panel, "[name=#{Jason.encode!(attribute(input, "name"))}][checked]")
      nil -> attribute(input, "value") in [nil, ""] and text(input) == ""
      _typed -> attribute(input, "value") in [nil, ""]
    end
  end
end
