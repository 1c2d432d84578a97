defmodule SaladUI.NumberInput do
  @moduledoc """
  A number in the user's own notation, with buttons to step it.

      <.number_input field={@form[:price]} label="Price" min={0} step={0.5}
        format-options={%{style: "currency", currency: "EUR"}} />

  It shows `1.234,50 €` on a German page, and submits `1234.5`. Text that is not a number in that
  notation, or is out of range, shows a message that says which, and blocks the submit. It is never
  read as some other number.

  It reads these, whether they are typed, pasted, dropped or filled in:

  | Part | Accepted | Refused |
  |---|---|---|
  | Digits | Those of any script, and an exponent: `1e3` | `12k`, `2²`, two cells or lines |
  | Decimal mark | The locale's, or the Arabic one | `1,5` in English, `1.5` in German |
  | Groups | The locale's mark, a space or an apostrophe, in threes or as in `12,34,567` | `1 2`, `1,234 567` |
  | Sign | `-12`, `−12`, `12-`, `(12)` | `12,-`; `12-` in Japanese and Chinese |
  | Currency or unit | The format's, in any of its forms, or none. With no format, any currency's sign | Another one |

  Numbers are exact, with up to 300 digits before the point and 100 after it. A value that the user
  has not edited shows all its digits and goes back as it came. A number that the user types is
  rounded as `format-options` says. Without a script, the box shows and submits plain notation.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed`, `on-value-commit` | `value`: the text; `valueAsNumber` |
  | `on-value-invalid` | the same, and `reason`: `"rangeOverflow"` or `"rangeUnderflow"` |
  | `on-focus-changed` | the same, and `focused` |

  ## Commands

  `focus`, `increment`, `decrement`, `set_to_min`, `set_to_max`, `clear_value`, and `set_value` with
  `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Up, Down | Steps the number. With Shift by `large-step`, with Alt by `small-step`. |
  | Home, End | Goes to `min` or `max`. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Param

  @unreadable "Enter a valid number."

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
  attr :placeholder, :string, default: nil
  attr :min, :any, default: nil
  attr :max, :any, default: nil
  attr :step, :any, default: nil, doc: "1, or 0.01 for a percentage."
  attr :"large-step", :any, default: nil, doc: "Ten steps."
  attr :"small-step", :any, default: nil, doc: "A tenth of a step."
  attr :locale, :string, default: nil, doc: "Defaults to the app's, or the page's `lang`."
  attr :"format-options", :map, default: nil, doc: "Those of `Intl.NumberFormat`, in any case."
  attr :"input-mode", :string, default: "decimal", values: ~w(decimal numeric text tel)

  attr :"allow-mouse-wheel", :boolean,
    default: false,
    doc: "The wheel steps it while it has the focus."

  attr :"allow-overflow", :boolean, default: false, doc: "Lets it leave the range."

  attr :"clamp-value-on-blur", :boolean,
    default: false,
    doc: "Moves it into the range, instead of objecting."

  attr :"spin-on-press", :boolean, default: true, doc: "A held button keeps stepping."
  attr :"focus-input-on-change", :boolean, default: true
  attr :scrubber, :boolean, default: false, doc: "Adds a grip that is dragged to step it."
  attr :"increment-label", :string, default: "Increase"
  attr :"decrement-label", :string, default: "Decrease"

  attr :"unreadable-text", :string,
    default: @unreadable,
    doc: "If given, also in place of the messages for several numbers and for misplaced marks."

  attr :"min-text", :string, default: "Enter %{min} or more."
  attr :"max-text", :string, default: "Enter %{max} or less."
  attr :"invalid-text", :string, default: nil, doc: "One message in place of all of those."
  attr :autofocus, :boolean, default: false
  attr :autocomplete, :string, default: "off"
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"aria-label", :string, default: nil, doc: "Names a control that has no label."
  attr :"on-value-changed", :any, default: nil
  attr :"on-value-commit", :any, default: nil
  attr :"on-value-invalid", :any, default: nil
  attr :"on-focus-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def number_input(assigns) do
    assigns =
      assigns
      |> assign_field()
      |> assign_size()
      |> Param.read_values(&Param.text/1)
      |> read_scale()
      |> derive(explains: explains?(assigns[:"unreadable-text"], assigns[:"invalid-text"]))
      |> translate(~w(increment-label decrement-label unreadable-text min-text max-text)a)
      |> translate_script()
      |> wire(:number_input, ~w(
        value default-value min max step large-step small-step locale format-options
        controlled input-mode allow-mouse-wheel allow-overflow clamp-value-on-blur
        spin-on-press focus-input-on-change autofocus autocomplete disabled readonly invalid
        language
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-number-input-root", @class]}
      phx-hook="SaladUI"
      data-component="number-input"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} for={"#{@id}-input"} data-part="label" />
      <.field_inputs
        data-name={@name}
        value={@value || assigns[:"default-value"]}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div class="salad-number-input-control" data-part="control" role="group">
        <span :if={@scrubber} class="salad-number-input-scrubber" data-part="scrubber"></span>
        <input
          id={"#{@id}-input"}
          class="salad-number-input-input"
          data-part="input"
          data-field-text
          name={@name}
          form={@input_attrs[:form]}
          required={@required}
          type="text"
          autocomplete={@autocomplete}
          autofocus={@autofocus}
          role="spinbutton"
          inputmode={assigns[:"input-mode"]}
          value={@value || assigns[:"default-value"]}
          placeholder={@placeholder}
          disabled={@disabled}
          readonly={@readonly}
          aria-label={assigns[:"aria-label"]}
          aria-required={@required && "true"}
          aria-invalid={@invalid && "true"}
          aria-describedby={@describedby}
        />
        <button
          type="button"
          class="salad-number-input-decrement-trigger"
          data-part="decrement-trigger"
          tabindex="-1"
          aria-label={assigns[:"decrement-label"]}
          disabled={@disabled || @readonly}
        ></button>
        <button
          type="button"
          class="salad-number-input-increment-trigger"
          data-part="increment-trigger"
          tabindex="-1"
          aria-label={assigns[:"increment-label"]}
          disabled={@disabled || @readonly}
        ></button>
      </div>
      <p
        class="salad-field-errors"
        data-part="hint"
        data-unreadable-text={!assigns[:"invalid-text"] && assigns[:"unreadable-text"]}
        data-several-text={@explains && t("Enter only one number.")}
        data-notation-text={@explains && t("Write the number like %{notation}.")}
        data-min-text={!assigns[:"invalid-text"] && assigns[:"min-text"]}
        data-max-text={!assigns[:"invalid-text"] && assigns[:"max-text"]}
        role="alert"
        hidden
      >
        {assigns[:"invalid-text"] || assigns[:"unreadable-text"]}
      </p>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  # The app's own wording is not mixed with ours.
  defp explains?(unreadable, invalid), do: unreadable == @unreadable and !invalid

  # These go to the browser as text, since it would read a JSON number as a float.
  defp read_scale(assigns) do
    for key <- [:min, :max, :step, :"large-step", :"small-step"],
        assigns[key] != nil,
        into: assigns,
        do: {key, decimal!(key, assigns[key])}
  end

  defp decimal!(key, value) do
    Param.decimal(value) ||
      raise ArgumentError, "expected the attr #{key} to be a number, got: #{inspect(value)}"
  end
end
