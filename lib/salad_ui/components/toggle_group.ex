defmodule SaladUI.ToggleGroup do
  @moduledoc """
  A row of buttons, of which one or several stay pressed.

      <.toggle_group field={@form[:align]} label="Align" options={~w(left center right)} />

  For items that are more than text, write them out. With `builder`, they are right in the first
  render, before any script has run:

      <.toggle_group :let={builder} field={@form[:style]} aria-label="Style" multiple>
        <.toggle_group_item builder={builder} value="bold"><b>Bold</b></.toggle_group_item>
      </.toggle_group>

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed` | `value`: a string or `nil`, or a list if `multiple` |

  ## Commands

  `focus`, `clear_value`, and `set_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Tab | Goes to the pressed item, or else the first. |
  | Arrows, Home, End | Move between the items. |
  | Space, Enter | Presses or releases the item. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Wiring

  alias SaladUI.{Choices, Earlier}

  @orientations ~w(horizontal vertical)

  @doc "Renders the group, with its label, description and errors."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :any, default: nil
  attr :value, :any, default: nil, doc: "Applies when it changes, and after a submit."
  attr :"default-value", :any, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :options, :any, default: nil, doc: "As for a native select. Takes the place of the items."
  attr :"chosen-options", :any, default: nil, doc: "Labels for values that `options` may lack."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :multiple, :any, default: false, doc: "Several items can be pressed, and submit a list."

  attr :deselectable, :boolean,
    default: nil,
    doc:
      "The only pressed item can be released. It can, but for the setting of `SaladUI.Earlier`."

  attr :orientation, :string, default: "horizontal", values: @orientations
  attr :"loop-focus", :boolean, default: true, doc: "The arrow keys wrap around."
  attr :"roving-focus", :boolean, default: true, doc: "If false, each item is a tab stop."
  attr :variant, :string, default: "default", doc: ~s(Or `"outline"`.)
  attr :size, :string, default: "default", doc: ~s(Or `"sm"` or `"lg"`.)
  attr :disabled, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"on-value-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)
  slot :inner_block

  def toggle_group(assigns) do
    assigns =
      assigns
      |> check_attrs!(orientation: @orientations)
      |> derive(
        multiple: @multiple in [true, "true"],
        deselectable: with(nil <- @deselectable, do: @multiple or not Earlier.on?())
      )
      |> assign_any_id()
      |> assign_field()
      |> assign_chosen()
      |> keep_offered()
      |> wire(:toggle_group, ~w(
        value default-value orientation controlled multiple loop-focus roving-focus disabled
      )a, deselectable: true)
      |> derive(
        tab_stop: assigns[:"roving-focus"] && tab_stop(@entries, @chosen),
        builder: %{chosen: @chosen, multiple: @multiple, disabled: @disabled, tab_stop: @tab_stop}
      )

    ~H"""
    <div
      id={@id}
      class={["salad-toggle-group-root", @class]}
      phx-hook="SaladUI"
      data-component="toggle-group"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      data-sleep={@options != nil or "later"}
      role={if @multiple, do: "group", else: "radiogroup"}
      aria-labelledby={@label && "#{@id}-label"}
      aria-describedby={@describedby}
      aria-required={@required && !@multiple && "true"}
      aria-invalid={@invalid && "true"}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} for={@id} />
      <.field_inputs
        name={@name}
        value={@chosen}
        multiple={@multiple}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div
        class="salad-toggle-group-items"
        data-orientation={@orientation}
        data-variant={@variant != "default" && @variant}
        data-size={@size != "default" && @size}
      >
        <.toggle_group_item
          :for={choice <- Choices.flatten(@entries)}
          builder={@builder}
          value={choice.value}
          disabled={choice.disabled}
        >
          {choice.label}
        </.toggle_group_item>
        {render_slot(@inner_block, @builder)}
      </div>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  defp tab_stop(entries, chosen) do
    enabled = for %{disabled: false, value: value} <- Choices.flatten(entries), do: value
    Enum.find(enabled, List.first(enabled), &(&1 in chosen))
  end

  @doc "Renders one button of the group."
  attr :value, :any, default: nil
  attr :builder, :map, default: nil, doc: "What the group's `:let` gives."
  attr :disabled, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def toggle_group_item(assigns) do
    ~H"""
    <button
      type="button"
      class={["salad-toggle-group-item", @class]}
      data-part="item"
      data-value={Choices.spell(@value)}
      value={Earlier.on?() && Choices.spell(@value)}
      data-disabled={@disabled}
      disabled={@disabled or (@builder != nil and @builder.disabled)}
      {item_state(@builder, Choices.spell(@value))}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </button>
    """
  end

  defp item_state(nil, _value), do: []

  defp item_state(%{chosen: chosen, multiple: multiple, tab_stop: stop}, value) do
    on = to_string(value in chosen)
    aria = if multiple, do: ["aria-pressed": on], else: [role: "radio", "aria-checked": on]
    [{:tabindex, stop && stop != value && "-1"} | aria]
  end
end
