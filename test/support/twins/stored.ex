defmodule SaladUI.Twins.Stored do
  @moduledoc """
  What an app must do for a native input to keep a stored choice: give it an option, from when the
  server sets it until it is on offer or the user changes it.
  """

  @doc "Adds to `kept` the field's values that were not there `before`, and drops what is on offer."
  def keep(run, form, kept, before) do
    offered = for [_label, value] <- run["attrs"]["options"] || [], do: value
    Enum.uniq(kept ++ (values(form) -- before)) -- offered
  end

  def values(form), do: for(value <- List.wrap(form[:x].value), value != "", do: to_string(value))

  def options(kept, field) do
    for value <- kept, value in values(field.form), do: {"#{value} (not on offer)", value}
  end
end
