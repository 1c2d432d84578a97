defmodule SaladUI.Test do
  @moduledoc """
  Uses components in `Phoenix.LiveViewTest` tests, where no browser runs.

      import SaladUI.Test

      set_control(view, "#user_role", :admin)
      assert control_value(view, "#user_role") == "admin"

      render_event(view, "#confirm", "closed")
      assert_command view, "confirm", "close"

  `Phoenix.LiveViewTest.form/3` fills every control by its name too, as it does a text input.
  """

  alias Phoenix.LiveViewTest
  alias Phoenix.LiveViewTest.View

  # LiveView's tests need it, so an app has it in that environment only.
  @compile {:no_warn_undefined, LazyHTML}

  @typedoc "What `Phoenix.LiveViewTest.live/2` gives."
  @type view :: struct()

  @choice_parts "[data-part=item][data-value], [data-part=item-hidden-input]"
  @closed_lists ~w(checkbox-group listbox radio-group select toggle-group)

  @doc """
  Changes the control at `selector` as a user would, and returns the new HTML.

  Its form's `phx-change` gets all the form's params, with the control as the `_target`. `value` is
  anything that prints as the control submits it, or a list; `nil` and `[]` empty the control.
  Raises if the control is disabled, or does not offer the value.
  """
  @spec set_control(view(), String.t(), term()) :: String.t() | {:error, term()}
  def set_control(%View{} = view, selector, value) do
    page = page(view)
    root = one!(page, selector)
    inputs = inputs!(root, selector)
    input = inputs |> Enum.reject(&attribute(&1, "disabled")) |> List.last(hd(inputs))
    name = attribute(input, "name")
    values = for one <- List.wrap(value), do: to_string(one)

    if attribute(input, "disabled") || any?(page, "fieldset[disabled] :is(#{selector})"),
      do: raise(ArgumentError, "the control #{selector} is disabled")

    check_offered!(root, selector, values)
    pairs = pairs!(root, inputs, name, values, selector)
    params = pairs |> URI.encode_query() |> Plug.Conn.Query.decode()

    view
    |> LiveViewTest.element(listener(page, selector, input))
    |> LiveViewTest.render_change(
      Map.put(params, "_target", String.split(name, ~w([ ]), trim: true))
    )
  end

  @doc "What the control at `selector` would submit: a string, or a list of them."
  @spec control_value(view(), String.t()) :: String.t() | [String.t()]
  def control_value(%View{} = view, selector) do
    root = view |> page() |> one!(selector)
    inputs = inputs!(root, selector)
    last = List.last(inputs)
    values = for input <- inputs, submits?(input), do: attribute(input, "value") || ""

    cond do
      two_fields?(root) -> values
      String.ends_with?(attribute(last, "name"), "[]") -> Enum.reject(values, &(&1 == ""))
      true -> List.last(values, "")
    end
  end

  defp pairs!(root, inputs, name, values, selector) do
    cond do
      two_fields?(root) ->
        Enum.zip(Enum.map(inputs, &attribute(&1, "name")), values ++ ["", ""])

      length(values) > 1 and not String.ends_with?(name, "[]") ->
        raise ArgumentError, "the control #{selector} takes one value, got: #{inspect(values)}"

      values == [] ->
        [{name, ""}]

      true ->
        Enum.map(values, &{name, &1})
    end
  end

  defp two_fields?(root), do: any?(root, "[data-field-end]")

  defp submits?(input),
    do: attribute(input, "type") not in ~w(checkbox radio) or attribute(input, "checked") != nil

  @doc """
  Fires a component's event, such as `"opened"` or `"value-changed"`, and returns the new HTML.

  It pushes what the component at `selector` maps that event to, to the same LiveView or
  LiveComponent as the browser would. Of a `%JS{}`, only the pushes run.

      render_event(view, "#owner", "search", %{query: "ad"})
  """
  @spec render_event(view(), String.t(), String.t(), map()) :: String.t() | {:error, term()}
  def render_event(%View{} = view, selector, event, payload \\ %{}) do
    page = page(view)
    source = one!(page, selector)
    root = closest(page, selector, "[data-component]") || source
    owner = attribute(closest(page, selector, "[data-phx-component]"), "data-phx-component")
    bound = attribute(source, "phx-target") || attribute(root, "phx-target")
    ids = %{componentId: attribute(root, "id"), component: attribute(root, "data-component")}
    payload = payload |> Map.merge(ids) |> Jason.encode!() |> Jason.decode!()

    given =
      for el <- sole_part(page, selector) ++ [source], pair <- phx_values(el), into: %{}, do: pair

    for ["push", push] <- handler!(source, selector, event), reduce: LiveViewTest.render(view) do
      _html ->
        params = given |> Map.merge(payload) |> Map.merge(push["value"] || %{})
        target = if push["target"] == "", do: bound, else: push["target"] || bound || owner
        view |> aim(target) |> LiveViewTest.render_hook(push["event"], params)
    end
  end

  @doc """
  Asserts that the view has sent a command with `SaladUI.LiveView.send_command/4`.

  The arguments after `view` are patterns. The command's name is a string.

      assert_command view, "code", "set_value", %{value: code}
  """
  defmacro assert_command(view, id, command, params \\ quote(do: _)) do
    quote do
      require LiveViewTest

      LiveViewTest.assert_push_event(
        unquote(view),
        "saladui:command",
        unquote(sent(id, command, params))
      )
    end
  end

  @doc "Asserts that the view sends no such command. Takes patterns, as `assert_command/4` does."
  defmacro refute_command(view, id, command, params \\ quote(do: _)) do
    quote do
      require LiveViewTest

      LiveViewTest.refute_push_event(
        unquote(view),
        "saladui:command",
        unquote(sent(id, command, params))
      )
    end
  end

  defp sent(id, command, params),
    do: quote(do: %{target: unquote(id), command: unquote(command), params: unquote(params)})

  defp inputs!(root, selector) do
    with [] <- Enum.to_list(LazyHTML.query(root, "input[data-field][name]")),
         [] <- Enum.to_list(LazyHTML.query(root, "input[name]:not([type=file])")) do
      raise ArgumentError,
            "#{selector} is not a control with a name. For one in no form, use render_event/4"
    end
  end

  defp check_offered!(root, selector, values) do
    offered =
      for item <- LazyHTML.query(root, @choice_parts),
          !attribute(item, "data-disabled") and !attribute(item, "disabled"),
          do: attribute(item, "data-value")

    offered = offered ++ offered_as_data(root)

    if attribute(root, "data-component") in @closed_lists and values -- ["" | offered] != [] do
      raise ArgumentError,
            "the control #{selector} offers #{inspect(offered)}, got: #{inspect(values)}"
    end
  end

  # A disabled choice of a long list has a third entry.
  defp offered_as_data(root) do
    for list <- LazyHTML.query(root, "[data-choices]"),
        [_label, value] <- Jason.decode!(attribute(list, "data-choices")),
        do: value
  end

  # The selector of the element whose `phx-change` hears of the control.
  defp listener(page, selector, input) do
    around = "form:has(#{selector})"

    cond do
      attribute(input, "phx-change") -> own_listener(page, selector)
      id = attribute(input, "form") -> ~s(form[id="#{id}"])
      any?(page, around) -> around
      true -> raise ArgumentError, "the control #{selector} is in no form. Use render_event/4"
    end
  end

  # Of a control's several inputs, any one will do, but a selector must find no more than one.
  defp own_listener(page, selector) do
    inputs = ":is(#{selector}) input[phx-change][name]:first-of-type"
    first = page |> LazyHTML.query(inputs) |> Enum.at(0)

    for name <- ~w(type data-value),
        value = attribute(first, name),
        into: inputs,
        do: "[#{name}=#{Jason.encode!(value)}]"
  end

  defp handler!(source, selector, event) do
    mappings = Jason.decode!(attribute(source, "data-event-mappings") || "{}")

    case mappings[event] do
      name when is_binary(name) ->
        [["push", %{"event" => name}]]

      ops when is_list(ops) ->
        ops

      nil ->
        raise ArgumentError,
              "#{selector} has no handler for #{inspect(event)}, only for #{inspect(Map.keys(mappings))}"
    end
  end

  # A control that is one box or one button puts the caller's attributes on that.
  defp sole_part(page, selector) do
    part = ":is(#{selector}):has(> [data-field]) > :is(input, button)[data-part]"
    Enum.to_list(LazyHTML.query(page, part))
  end

  defp phx_values(source) do
    for {"phx-value-" <> key, value} <- hd(LazyHTML.attributes(source)),
        into: %{},
        do: {key, value}
  end

  defp aim(view, nil), do: view

  defp aim(view, target) do
    case Integer.parse(to_string(target)) do
      {cid, ""} -> LiveViewTest.with_target(view, cid)
      _selector -> LiveViewTest.with_target(view, target)
    end
  end

  defp page(view), do: view |> LiveViewTest.render() |> LazyHTML.from_fragment()
  defp any?(page, selector), do: Enum.any?(LazyHTML.query(page, selector))
  defp attribute(node, name), do: node && List.first(LazyHTML.attribute(node, name))

  defp closest(page, selector, kind),
    do: page |> LazyHTML.query("#{kind}:has(#{selector}), #{kind}:is(#{selector})") |> Enum.at(-1)

  defp one!(page, selector) do
    case Enum.to_list(LazyHTML.query(page, selector)) do
      [node] -> node
      nodes -> raise ArgumentError, "expected one element for #{selector}, got #{length(nodes)}"
    end
  end
end
