defmodule SaladUI.Controls.StoredChoices do
  @moduledoc false
  # A chosen value that is not among a control's options is the record's, so it shows and goes back.
  # Only the script can know that it was on offer a moment ago. `@unlisted` tells it which to weigh.

  import SaladUI.Helpers, only: [assign_derived: 4]
  import SaladUI.Text

  alias Phoenix.HTML.FormField
  alias SaladUI.{Choices, LongList}

  @open_ended ~w(creatable free-text on-search on-load-more on-input-value-changed)a
  @sources ~w(chosen options chosen-options field multiple loading)a ++ @open_ended

  @doc "Assigns `@entries`, with one more choice for each chosen value that `@options` lack."
  @spec add_entries(map()) :: map()
  def add_entries(assigns) do
    entries = Choices.normalize(assigns[:options])

    # A long list is one attribute, which would go out again whenever the value changed.
    if assigns[:inner_block] not in [nil, []] or LongList.long?(entries) do
      assigns |> assign_derived(:entries, [:options], entries) |> tell_script()
    else
      {assigns, unlisted} = sort_out(assigns, entries)

      assigns
      |> assign_unlisted(unlisted)
      |> assign_derived(:entries, @sources, entries ++ marked(assigns, unlisted))
    end
  end

  @doc "A combobox lists no such value, so this adds them to its `chosen-options`."
  @spec add_labels(map()) :: map()
  def add_labels(%{inner_block: [_ | _]} = assigns), do: tell_script(assigns)

  def add_labels(assigns) do
    {assigns, missing} =
      if assigns.chosen == [] or Enum.any?(@open_ended, &assigns[&1]),
        do: {assigns, []},
        else: sort_out(assigns, Choices.normalize(assigns[:options]))

    given = Choices.flatten(Choices.normalize(assigns[:"chosen-options"]))
    unlisted = missing -- Enum.map(given, & &1.value)

    # An app may take what is chosen out of a multiple combobox's options, and name it here.
    added = marked(assigns, if(assigns[:multiple], do: unlisted, else: missing))

    assigns
    |> assign_unlisted(unlisted)
    |> assign_derived(:"chosen-options", @sources, given ++ added)
  end

  defp assign_unlisted(assigns, values),
    do: assign_derived(assigns, :unlisted, @sources, if(values != [], do: values))

  # The script shows such values itself, on lines of their own.
  defp tell_script(assigns) do
    text = t("%{label} (not on offer)")
    labels = Map.take(labels(assigns), assigns.chosen)

    assigns
    |> assign_derived(:unlisted_text, [], if(text != "%{label} (not on offer)", do: text))
    |> assign_derived(:chosen_labels, @sources, if(labels != %{}, do: labels))
  end

  defp sort_out(%{chosen: chosen} = assigns, entries) do
    missing = Enum.uniq(chosen) -- Choices.offered(chosen, entries)

    if missing != [] and withdrawn?(assigns),
      do: {assigns |> tell_script() |> assign_derived(:chosen, @sources, []), []},
      else: {assign_derived(assigns, :chosen, @sources, chosen), missing}
  end

  # A single value that the user sent, and that the record does not hold, was on offer at the time.
  # One that the app has a label for is one that it expects.
  defp withdrawn?(%{field: %FormField{form: form, field: key}, value: value} = assigns)
       when is_binary(value) and is_map_key(form.data, key) do
    assigns[:loading] != true and form.params[to_string(key)] == value and
      Choices.chosen(Map.fetch!(form.data, key)) != [value] and
      not is_map_key(labels(assigns), value)
  end

  defp withdrawn?(_assigns), do: false

  defp marked(_assigns, []), do: []

  defp marked(assigns, values) do
    labels = labels(assigns)

    for value <- values do
      label = t("%{label} (not on offer)", label: labels[value] || value)
      %{label: label, value: value, disabled: false}
    end
  end

  defp labels(assigns), do: Choices.labels(Choices.normalize(assigns[:"chosen-options"]))
end
