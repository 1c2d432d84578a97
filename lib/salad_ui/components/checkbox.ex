defmodule SaladUI.Checkbox do
  @moduledoc """
  A box to tick, which submits `"true"` or `"false"`, or a group of them that submits a list.

      <.checkbox field={@form[:terms]} label="I accept the terms" required />
      <.checkbox_group field={@form[:days]} label="Days" options={[Monday: 1, Tuesday: 2]} />

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-checked-changed` | `checked`, also as `value` |
  | `on-value-changed` of a group | `value`: a list of strings |

  ## Commands

  `focus`, `toggle` or `toggle_checked`, and `set_checked` with `checked`: a boolean or
  `"indeterminate"`. A group takes `focus`, `clear_value`, `select_all`, and `set_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Space | Ticks or unticks the box. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Checkable, only: [group_inputs: 1]
  import SaladUI.ChoiceList
  import SaladUI.Field
  import SaladUI.Wiring

  alias SaladUI.{Checkable, Choices, Earlier}

  @orientations ~w(vertical horizontal)

  @doc "Renders one box. `class` and global attributes go on the box itself."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :any, default: nil
  attr :checked, :boolean, default: nil, doc: "Applies when it changes, and after a submit."
  attr :value, :any, default: nil, doc: "As `checked`, but also takes `\"true\"` and `\"false\"`."
  attr :"default-checked", :boolean, default: false, doc: "Read once."
  attr :"default-value", :any, default: nil, doc: "As `default-checked`."
  attr :controlled, :boolean, default: false, doc: "`checked` wins after every event's reply."
  attr :indeterminate, :boolean, default: false, doc: "Shows a dash, and submits `\"false\"`."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"on-checked-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def checkbox(assigns) do
    if Earlier.Checkbox.applies?(assigns),
      do: Earlier.Checkbox.render(assigns),
      else: box(assigns)
  end

  # With nothing to submit or report, the native box is all that is needed.
  defp box(%{id: nil, name: nil, field: nil, label: nil, indeterminate: false} = assigns)
       when :erlang.map_get(:"on-checked-changed", assigns) == nil do
    assigns = assign_on_off(assigns, :checked, :"default-checked")

    ~H"""
    <input
      type="checkbox"
      class={["salad-checkbox", @class]}
      checked={@on}
      disabled={@disabled}
      required={@required}
      {aria(@rest)}
    />
    """
  end

  defp box(assigns), do: Checkable.checkable(assigns, "checkbox")

  @doc "Renders a box for each option. Together they are one field, whose value is a list."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :any, default: nil
  attr :value, :any, default: nil, doc: "Applies when it changes, and after a submit."
  attr :"default-value", :any, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :options, :any, required: true, doc: "As for a native select."
  attr :"chosen-options", :any, default: nil, doc: "Labels for values that `options` may lack."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :orientation, :string, default: "vertical", values: @orientations
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false, doc: "At least one box must be ticked."
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"on-value-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def checkbox_group(assigns) do
    assigns =
      assigns
      |> check_attrs!(orientation: @orientations)
      |> assign_field([])
      |> assign_chosen()
      |> keep_offered()
      |> wire(:checkbox_group, ~w(value default-value controlled readonly)a)

    ~H"""
    <div
      id={@id}
      class={["salad-checkbox-group-root", @class]}
      phx-hook="SaladUI"
      data-component="checkbox-group"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      data-sleep
      role="group"
      aria-labelledby={@label && "#{@id}-label"}
      aria-describedby={@describedby}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} />
      <.group_inputs
        name={@name}
        chosen={@chosen}
        locked={locked(@entries, @chosen)}
        data-required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div class="salad-choices" data-orientation={@orientation}>
        <.each_choice :let={choice} entries={@entries}>
          <label class="salad-choice">
            <input
              type="checkbox"
              class="salad-checkbox"
              data-part="item"
              data-value={choice.value}
              data-field={!!@name}
              name={list_name(@name)}
              value={choice.value}
              checked={choice.value in @chosen}
              disabled={@disabled or choice.disabled}
              aria-invalid={@invalid && "true"}
              {if @name, do: @input_attrs, else: []}
            />
            {choice.label}
          </label>
        </.each_choice>
      </div>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  # A disabled box submits nothing, so the hidden inputs keep its value in the list.
  defp locked(entries, chosen) do
    for %{disabled: true, value: value} <- Choices.flatten(entries),
        value in chosen,
        do: value
  end
end
