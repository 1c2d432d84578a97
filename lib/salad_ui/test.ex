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

  import SaladUI.Test.Page

  alias Phoenix.LiveViewTest
  alias Phoenix.LiveViewTest.View
  alias SaladUI.Choices
  alias SaladUI.Test.{Commands, Events, Sortable, Steps, Table, TableFilter}

  # LiveView's tests need it, so an app has it in that environment only.
  @compile {:no_warn_undefined, LazyHTML}

  @typedoc "What `Phoenix.LiveViewTest.live/2` gives."
  @type view :: struct()

  @typedoc "The new HTML, or a redirect for `Phoenix.LiveViewTest.follow_redirect/3`."
  @type result :: String.t() | {:error, term()}

  @choice_parts "[data-part=item][data-value], [data-part=item-hidden-input]"
  @closed_lists ~w(checkbox-group listbox radio-group select toggle-group)

  @doc """
  Changes the control at `selector` as a user would, and returns the new HTML.

  Its form's `phx-change` gets all the form's params, with the control as the `_target`. `value` is
  anything that prints as the control submits it, or a list; `nil` and `[]` empty the control.
  Raises if the control is disabled, or does not offer the value.
  """
  @spec set_control(view(), String.t(), term()) :: result()
  def set_control(%View{} = view, selector, value) do
    page = page(view)
    root = one!(page, selector)
    inputs = inputs!(root, selector)
    input = inputs |> Enum.reject(&attribute(&1, "disabled")) |> List.last(hd(inputs))
    name = attribute(input, "name")
    values = for one <- List.wrap(value), do: Choices.spell(one)

    if attribute(input, "disabled") || any?(page, "fieldset[disabled] :is(#{selector})"),
      do: raise(ArgumentError, "the control #{selector} is disabled")

    check_offered!(root, selector, values)

    change(
      view,
      listener(page, selector, input),
      name,
      pairs!(root, inputs, name, values, selector)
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

  @doc """
  Fires a component's event, such as `"opened"` or `"value-changed"`, and returns the new HTML.

  It pushes what the component at `selector` maps that event to, to the same LiveView or
  LiveComponent as the browser would. Of a `%JS{}`, the pushes and patches run, and a
  `JS.navigate` returns its redirect.

      render_event(view, "#owner", "search", %{query: "ad"})
  """
  @spec render_event(view(), String.t(), String.t(), map()) :: result()
  def render_event(%View{} = view, selector, event, payload \\ %{}),
    do: Events.fire(view, selector, event, payload)

  @doc "The keys of the rows that a data table shows, in order."
  @spec table_keys(view(), String.t()) :: [String.t()]
  def table_keys(%View{} = view, selector), do: Table.keys(view, selector)

  @doc "Clicks the heading of a data table's sortable column."
  @spec sort_table(view(), String.t(), String.t()) :: result()
  def sort_table(%View{} = view, selector, label), do: Table.sort(view, selector, label)

  @doc """
  Sets a data table's search or filters, by field, and leaves the others as they are.

  A number or a date takes `{from, to}`, of which either may be `nil`. `nil` clears a filter.

      filter_table(view, "#users", name: "ada", role: [:admin], age: {18, nil})
  """
  @spec filter_table(view(), String.t(), keyword() | map()) :: result()
  def filter_table(%View{} = view, selector, filters),
    do: TableFilter.filter(view, selector, filters)

  @doc """
  Selects the rows with these keys, or `:all` that match, and clicks a data table's bulk action.

      render_bulk_action(view, "#users", "Delete", [ada.id])
  """
  @spec render_bulk_action(view(), String.t(), String.t(), list() | :all) :: result()
  def render_bulk_action(%View{} = view, selector, label, rows),
    do: Table.bulk_action(view, selector, label, rows)

  @doc "Chooses an item of a data table's `:menu`, for the row with that key."
  @spec render_row_action(view(), String.t(), String.t(), term()) :: result()
  def render_row_action(%View{} = view, selector, label, key),
    do: Table.row_action(view, selector, label, key)

  @doc """
  Goes to a step, or stops at the first one on the way that is not valid.

  A step is not valid if a `required` input is empty, or if one of its `fields` has an error after
  the form's `phx-change`. The way starts at the step that the server renders. With `param`, the
  view is patched to a URL that has that param alone.
  """
  @spec go_to_step(view(), String.t(), term()) :: result()
  def go_to_step(%View{} = view, selector, value), do: Steps.go(view, selector, value)

  @doc """
  Drags an item of a sortable list to `index`, which counts from 0. `:to` selects another list.

  It fires `on-move`. Within one list whose items have a `name`, it sends the form's `phx-change`.

      move_item(view, "#todo", card.id, 0, to: "#done")
  """
  @spec move_item(view(), String.t(), term(), non_neg_integer(), to: String.t()) :: result()
  def move_item(%View{} = view, selector, value, index, opts \\ []),
    do: Sortable.move(view, selector, value, index, Keyword.validate!(opts, to: selector)[:to])

  @doc """
  Asserts that the view has sent a command with `SaladUI.LiveView.send_command/4`.

  The arguments after `view` are patterns. The command's name is a string. Its params have the keys
  that they were sent with, and a toast's are strings. A failure names the nearest command.

      assert_command view, "code", "set_value", %{value: code}
      assert_command view, "toaster", "add", %{"type" => "success", "title" => "Saved"}
  """
  defmacro assert_command(view, id, command, params \\ quote(do: _)) do
    patterns = [id, command, params]

    quote do
      require LiveViewTest
      view = unquote(view)

      {_ref, {:push_event, _event, unquote(sent(patterns))}} =
        try do
          LiveViewTest.assert_push_event(
            view,
            "saladui:command",
            unquote(sent(Commands.quiet(patterns)))
          )
        rescue
          ExUnit.AssertionError -> unquote(Commands.failure(quote(do: view), patterns))
        end
    end
  end

  @doc "Asserts that the view sends no such command. Takes patterns, as `assert_command/4` does."
  defmacro refute_command(view, id, command, params \\ quote(do: _)) do
    quote do
      require LiveViewTest

      LiveViewTest.refute_push_event(
        unquote(view),
        "saladui:command",
        unquote(sent([id, command, params]))
      )
    end
  end

  defp sent([id, command, params]),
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
end
