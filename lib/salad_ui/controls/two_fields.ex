defmodule SaladUI.TwoFields do
  @moduledoc "Binds the two ends of a range to a field each."

  import SaladUI.Derive

  alias Phoenix.HTML.FormField
  alias SaladUI.Field

  @doc """
  Fills in `@value`, `@errors` and `end-name` from `@field` and `end-field`, where they were not
  given. It goes before `SaladUI.Field.assign_field/2`.
  """
  @spec assign_ends(map()) :: map()
  def assign_ends(%{field: first, "end-field": last} = assigns)
      when last == nil or (is_struct(first, FormField) and is_struct(last, FormField)) do
    derive(assigns,
      value: @value || values(@field, assigns[:"end-field"]),
      errors: with([] <- @errors, do: both_errors(@field, assigns[:"end-field"])),
      "end-name": assigns[:"end-name"] || (assigns[:"end-field"] && assigns[:"end-field"].name)
    )
  end

  def assign_ends(assigns) do
    raise ArgumentError,
          "expected the attrs field and end-field to both be a form's fields, as in " <>
            "@form[:ends_on], got: #{inspect(assigns.field)} and #{inspect(assigns[:"end-field"])}"
  end

  @doc """
  Whether the second box of a range in one list has its name.

  The script sends no entry for an end that the value lacks. In a connected LiveView, neither does the
  box, so that `Phoenix.LiveViewTest` sends the same. Any other page may have no script, and needs it.
  """
  @spec submits_end?([String.t()]) :: boolean()
  def submits_end?(dates) do
    connected? = match?({_view, :mount, 3}, Process.get(:"$initial_call"))
    not connected? or length(dates) == 2
  end

  defp values(first, last),
    do: if(last && (first.value || last.value), do: [first.value, last.value])

  defp both_errors(_first, nil), do: []
  defp both_errors(first, last), do: Enum.uniq(errors(first, last) ++ errors(last, first))

  # One pick may change both ends, and LiveView then counts only one of them as used.
  defp errors(field, other) do
    with [] <- Field.errors_of(field) do
      if field.value in [nil, ""], do: [], else: Field.errors_of(%{other | errors: field.errors})
    end
  end
end
