defmodule SaladUI.Test.Events do
  @moduledoc false
  # Runs a component's handlers as its script would.

  import SaladUI.Test.Page

  alias Phoenix.LiveViewTest

  @compile {:no_warn_undefined, LazyHTML}

  @type result :: String.t() | {:error, term()}

  @doc "Fires an event of the element at `selector`, or of `part`, which is inside that."
  @spec fire(struct(), String.t(), String.t(), map(), struct() | nil) :: result()
  def fire(view, selector, event, payload, part \\ nil) do
    page = page(view)
    source = part || one!(page, selector)
    root = closest(page, selector, "[data-component]") || source
    owner = attribute(closest(page, selector, "[data-phx-component]"), "data-phx-component")
    bound = attribute(source, "phx-target") || attribute(root, "phx-target")
    ids = %{componentId: attribute(root, "id"), component: attribute(root, "data-component")}
    payload = Map.merge(details(event, source), as_json(Map.merge(payload, ids)))

    given =
      for el <- sole_part(page, selector) ++ [source], pair <- phx_values(el), into: %{}, do: pair

    push = %{params: Map.merge(given, payload), bound: bound, owner: owner}

    for op <- handler!(source, selector, event), reduce: LiveViewTest.render(view) do
      {:error, _left} = redirect -> redirect
      html -> run(view, op, push) || html
    end
  end

  @doc "Fires an event if the component has a handler for it, unless `result` has left the view."
  @spec notify(result(), struct(), String.t(), String.t(), map()) :: result()
  def notify({:error, _left} = result, _view, _selector, _event, _payload), do: result

  def notify(html, view, selector, event, payload) do
    if handles?(one!(page(view), selector), event),
      do: fire(view, selector, event, payload),
      else: html
  end

  @spec handles?(struct(), String.t()) :: boolean()
  def handles?(node, event), do: Map.has_key?(json(node, "data-event-mappings"), event)

  defp details("item-selected", item),
    do: %{"value" => attribute(item, "data-value") || text(item)}

  defp details(_event, _source), do: %{}

  defp as_json(data), do: data |> Jason.encode!() |> Jason.decode!()

  defp run(view, ["push", args], %{params: params, bound: bound, owner: owner}) do
    target = if args["target"] == "", do: bound, else: args["target"] || bound || owner
    params = Map.merge(params, args["value"] || %{})
    view |> aim(target) |> LiveViewTest.render_hook(args["event"], params)
  end

  defp run(view, ["patch", %{"href" => to}], _push), do: LiveViewTest.render_patch(view, to)

  defp run(_view, ["navigate", %{"href" => to} = args], _push),
    do:
      {:error, {:live_redirect, %{to: to, kind: if(args["replace"], do: :replace, else: :push)}}}

  defp run(_view, _in_the_browser, _push), do: nil

  defp handler!(source, selector, event) do
    mappings = json(source, "data-event-mappings")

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
  defp sole_part(page, selector),
    do: all(page, ":is(#{selector}):has(> [data-field]) > :is(input, button)[data-part]")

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
end
