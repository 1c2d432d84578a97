defmodule SaladUI.Aria do
  @moduledoc "Spells the ARIA states among a component's global attributes."

  @states Map.from_keys(
            ~w(aria-atomic aria-busy aria-checked aria-current aria-disabled aria-expanded
               aria-grabbed aria-haspopup aria-hidden aria-invalid aria-modal aria-multiline
               aria-multiselectable aria-pressed aria-readonly aria-required aria-selected)a,
            true
          )

  @doc """
  Turns the booleans of ARIA states into `"true"` and `"false"`. HEEx would render `true` as an
  empty attribute and leave `false` out, and a screen reader takes both as unset.

      <tr {SaladUI.Aria.aria(@rest)}>…</tr>

  Call it in the template, where change tracking sees that it depends on `@rest` alone.

  `false` still leaves out an attribute that holds text or ids, and `aria-current`, so that
  `aria-current={@active && "page"}` keeps its meaning for the selector `[aria-current]`.
  """
  @spec aria(map()) :: map()
  def aria(attrs) when map_size(attrs) == 0, do: attrs

  def aria(attrs) do
    for {name, value} <- attrs,
        is_boolean(value) and is_map_key(@states, name),
        value or name != :"aria-current",
        into: attrs,
        do: {name, to_string(value)}
  end
end
