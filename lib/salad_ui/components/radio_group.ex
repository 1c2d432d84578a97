defmodule SaladUI.RadioGroup do
  @moduledoc """
  A few choices, all in sight, of which one is picked.

      <.radio_group field={@form[:plan]} label="Plan" options={[Free: :free, Pro: :pro]} />

  For a layout of your own, write the items out. With `builder`, they are named and ticked in the
  first render, and so work with no script:

      <.radio_group :let={builder} field={@form[:plan]} label="Plan">
        <div>
          <.radio_group_item builder={builder} id="free" value="free" />
          <.label for="free">Free</.label>
        </div>
      </.radio_group>

  With nothing picked it submits `""`, so that a required field shows its error after a submit.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed` | `value` and `previousValue`: a string or `nil` |

  ## Commands

  `focus`, `clear_value`, and `set_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Tab | Goes to the picked item, or else the first. |
  | Space | Picks the focused item. |
  | Arrows | Pick the next or the previous item. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.ChoiceList
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Wiring

  alias SaladUI.Choices

  @orientations ~w(vertical horizontal)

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
  attr :orientation, :string, default: "vertical", values: @orientations
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"on-value-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)
  slot :inner_block

  def radio_group(assigns) do
    assigns =
      assigns
      |> check_attrs!(orientation: @orientations)
      |> assign_any_id()
      |> assign_field()
      |> assign_chosen()
      |> keep_offered()
      |> wire(:radio_group, ~w(
        value default-value orientation controlled disabled readonly required invalid
      )a)
      |> derive(
        builder: %{
          id: @id,
          name: @name,
          chosen: @chosen,
          disabled: @disabled,
          required: @required,
          input_attrs: @input_attrs
        }
      )

    # Of several inputs with one name the last counts, so the hidden one goes before the radios.
    ~H"""
    <div
      id={@id}
      class={["salad-radio-group-root", @class]}
      phx-hook="SaladUI"
      data-component="radio-group"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      data-sleep={@options != nil or "later"}
      data-orientation={@orientation}
      role="radiogroup"
      aria-labelledby={@label && "#{@id}-label"}
      aria-describedby={@describedby}
      aria-required={@required && "true"}
      aria-readonly={@readonly && "true"}
      aria-invalid={@invalid && "true"}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} data-part="label" />
      <.field_inputs
        name={@name}
        value={@chosen}
        data-required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div :if={@options} class="salad-choices" data-orientation={@orientation}>
        <.each_choice :let={choice} entries={@entries}>
          <label class="salad-choice">
            <.radio_group_item builder={@builder} value={choice.value} disabled={choice.disabled} />
            {choice.label}
          </label>
        </.each_choice>
      </div>
      {render_slot(@inner_block, @builder)}
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  @doc "Renders one radio. Name it with a `<label>` around it, or with one for its `id`."
  attr :id, :string, default: nil
  attr :value, :any, required: true
  attr :builder, :map, default: nil, doc: "What the group's `:let` gives."
  attr :disabled, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(name checked)

  def radio_group_item(assigns) do
    ~H"""
    <input
      type="radio"
      id={@id}
      class={["salad-radio", @class]}
      data-part="item-hidden-input"
      data-value={Choices.spell(@value)}
      data-disabled={@disabled}
      value={Choices.spell(@value)}
      disabled={@disabled or (@builder != nil and @builder.disabled)}
      {Keyword.merge(membership(@builder, Choices.spell(@value)), Enum.sort(aria(@rest)))}
    />
    """
  end

  # Radios need a name to be a group. An empty `form` keeps a made-up one out of the params.
  defp membership(nil, _value), do: [form: ""]

  defp membership(%{name: nil} = group, value),
    do: [form: "", name: "#{group.id}-radio", checked: value in group.chosen]

  defp membership(group, value) do
    [
      "data-field": true,
      name: group.name,
      checked: value in group.chosen,
      required: group.required
    ] ++
      group.input_attrs
  end
end
