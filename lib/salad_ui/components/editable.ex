defmodule SaladUI.Editable do
  @moduledoc """
  Text that turns into an input when it is clicked.

      <.editable field={@form[:title]} label="Title" placeholder="Untitled" controls />

  Its form sees one change for each edit, when that is committed.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-commit`, `on-value-revert` | `value` |
  | `on-value-changed` | `value`, on every key |
  | `on-edit-changed` | `edit` |

  ## Commands

  `focus`, `edit`, `submit`, `cancel`, `clear_value`, and `set_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Enter, Space | On the text, starts an edit. |
  | Enter | Commits the edit. |
  | Escape | Takes the edit back. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Param

  @activations ~w(click dblclick focus none)
  @submits ~w(both enter blur none)

  @doc "Renders the control, with its label, description and errors."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :string, default: nil
  attr :value, :any, default: nil, doc: "Applies when it changes, and after a submit."
  attr :"default-value", :any, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :placeholder, :string, default: "Empty"

  attr :"activation-mode", :string,
    default: "click",
    values: @activations,
    doc: "What starts an edit."

  attr :"submit-mode", :string, default: "both", values: @submits, doc: "What commits one."
  attr :controls, :boolean, default: false, doc: "Adds buttons to edit, save and cancel."
  attr :"auto-resize", :boolean, default: false, doc: "Keeps the input as wide as its text."
  attr :"default-edit", :boolean, default: false, doc: "Starts in an edit."
  attr :"select-on-focus", :boolean, default: true
  attr :"max-length", :integer, default: nil
  attr :"edit-label", :string, default: "Edit"
  attr :"submit-label", :string, default: "Save"
  attr :"cancel-label", :string, default: "Cancel"
  attr :autocomplete, :string, default: "off"
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"aria-label", :string, default: nil, doc: "Names a control that has no label."
  attr :"on-value-commit", :any, default: nil
  attr :"on-value-revert", :any, default: nil
  attr :"on-value-changed", :any, default: nil
  attr :"on-edit-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def editable(assigns) do
    assigns =
      assigns
      |> check_attrs!("activation-mode": @activations, "submit-mode": @submits)
      |> assign_field()
      |> assign_size()
      |> Param.read_values(&Param.text/1)
      |> derive(
        text: to_string(@value || assigns[:"default-value"]),
        blank: String.trim(@text) == ""
      )
      |> translate(~w(placeholder edit-label submit-label cancel-label)a)
      |> wire(:editable, ~w(
        value default-value max-length controlled activation-mode submit-mode auto-resize
        default-edit select-on-focus autocomplete disabled readonly invalid
      )a, placeholder: nil)

    ~H"""
    <div
      id={@id}
      class={["salad-editable-root", @class]}
      phx-hook="SaladUI"
      data-component="editable"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      role="group"
      aria-labelledby={@label && "#{@id}-label"}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} for={"#{@id}-input"} data-part="label" />
      <.field_inputs
        name={@name}
        value={@text}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div class="salad-editable-control" data-part="control">
        <div class="salad-editable-area" data-part="area">
          <input
            id={"#{@id}-input"}
            class="salad-editable-input"
            data-part="input"
            type="text"
            autocomplete={@autocomplete}
            value={@text}
            hidden
            disabled={@disabled}
            readonly={@readonly}
            aria-label={assigns[:"aria-label"]}
            aria-required={@required && "true"}
            aria-invalid={@invalid && "true"}
            aria-describedby={@describedby}
          />
          <span
            id={"#{@id}-preview"}
            class="salad-editable-preview"
            data-part="preview"
            data-placeholder-shown={@blank}
            role="button"
            tabindex={!@disabled && !@readonly && "0"}
            aria-disabled={(@disabled || @readonly) && "true"}
            aria-describedby={@describedby}
          >{if @blank, do: @placeholder, else: @text}</span>
        </div>
        <button
          :for={
            {part, label} <- [
              edit: assigns[:"edit-label"],
              submit: assigns[:"submit-label"],
              cancel: assigns[:"cancel-label"]
            ]
          }
          :if={@controls}
          type="button"
          class={"salad-editable-#{part}-trigger"}
          data-part={"#{part}-trigger"}
          aria-label={label}
          hidden={part != :edit}
          disabled={@disabled || @readonly}
        ></button>
      </div>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end
end
