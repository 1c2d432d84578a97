defmodule SaladUI.Controls.StoredChoices do
  @moduledoc false
  # A chosen value that is not among a control's options is the record's, so it shows and goes back.
  # Only the script can know that it was on offer a moment ago. `@unlisted` tells it which to weigh.

  import SaladUI.Derive
  import SaladUI.Text

  alias Phoenix.HTML.FormField
  alias SaladUI.{Choices, LongList}

  @doc "Assigns `@entries`, with one more choice for each chosen value that `@options` lack."
  @spec add_entries(map()) :: map()
  def add_entries(%{inner_block: [_ | _]} = assigns),
    do: assigns |> derive(entries: Choices.normalize(assigns[:options])) |> tell_script()

  def add_entries(assigns) do
    assigns =
      derive(assigns,
        entries: Choices.normalize(assigns[:options]),
        long_list: LongList.long?(@entries),
        unlisted: if(!@long_list, do: missing(@chosen, @entries))
      )

    # A long list is one attribute, which would go out again whenever the value changed.
    if assigns.long_list do
      tell_script(assigns)
    else
      assigns
      |> drop_withdrawn()
      |> derive(entries: @entries ++ marked(@unlisted, assigns[:"chosen-options"]))
    end
  end

  @doc "A combobox lists no such value, so this adds them to its `chosen-options`."
  @spec add_labels(map()) :: map()
  def add_labels(%{inner_block: [_ | _]} = assigns), do: tell_script(assigns)

  def add_labels(assigns) do
    assigns
    |> derive(
      open_ended:
        assigns[:creatable] || assigns[:"free-text"] || assigns[:"on-search"] ||
          assigns[:"on-load-more"] || assigns[:"on-input-value-changed"],
      unlisted:
        if(@chosen != [] and !@open_ended,
          do: missing(@chosen, Choices.normalize(assigns[:options]))
        )
    )
    |> drop_withdrawn()
    |> derive(
      named: Choices.flatten(Choices.normalize(assigns[:"chosen-options"])),
      unnamed: @unlisted && without(@unlisted, Enum.map(@named, & &1.value)),
      # An app may take what is chosen out of a multiple combobox's options, and name it here.
      "chosen-options":
        @named ++ marked(if(assigns[:multiple], do: @unnamed, else: @unlisted), @named),
      unlisted: @unnamed
    )
  end

  # The script shows such values itself, on lines of their own.
  defp tell_script(assigns) do
    derive(assigns,
      unlisted_text: with("%{label} (not on offer)" <- t("%{label} (not on offer)"), do: nil),
      chosen_labels: Map.take(labels(assigns[:"chosen-options"]), @chosen),
      chosen_labels: if(@chosen_labels != %{}, do: @chosen_labels)
    )
  end

  defp missing(chosen, entries), do: without(Enum.uniq(chosen), Choices.offered(chosen, entries))

  defp without(values, others), do: with([] <- values -- others, do: nil)

  # A single value that the user sent, and that the record does not hold, was on offer at the time.
  # One that the app has a label for is one that it expects.
  defp drop_withdrawn(assigns) do
    assigns =
      derive(assigns,
        withdrawn:
          @unlisted && assigns[:loading] != true && sent?(@value, assigns[:field]) &&
            not is_map_key(labels(assigns[:"chosen-options"]), @value)
      )

    assigns = if assigns.withdrawn, do: tell_script(assigns), else: assigns

    derive(assigns,
      chosen: if(@withdrawn, do: [], else: @chosen),
      unlisted: if(!@withdrawn, do: @unlisted)
    )
  end

  defp sent?(value, %FormField{form: form, field: key})
       when is_binary(value) and is_map_key(form.data, key) do
    form.params[to_string(key)] == value and Choices.chosen(Map.fetch!(form.data, key)) != [value]
  end

  defp sent?(_value, _field), do: false

  defp marked(nil, _options), do: []

  defp marked(values, options) do
    labels = labels(options)

    for value <- values do
      label = t("%{label} (not on offer)", label: labels[value] || value)
      %{label: label, value: value, disabled: false}
    end
  end

  defp labels(options), do: Choices.labels(Choices.normalize(options))
end
