defmodule SaladUI.PinInput do
  @moduledoc """
  A row of boxes for a short code, which submits as one string.

      <.pin_input field={@form[:code]} label="Verification code" count={6} otp />

  A pasted or autofilled code may contain spaces, dashes and invisible marks. One that is too long,
  has a character of the wrong `type`, or is spread over cells or lines, is refused whole and fires
  `on-value-invalid`. Any script's digits, and the full-width characters of an input method, count
  as their plain forms. A password manager may fill the first box with the code, or each in turn.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed`, `on-value-complete` | `value`: a list of characters; `valueAsString` |
  | `on-value-invalid` | `value`: the refused text; `index` |

  ## Commands

  `focus`, `clear_value`, `set_value` with `value`, and `set_value_at_index` with `index` and
  `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Left, Right, Home, End | Moves between the boxes. |
  | Backspace | Deletes a character and moves back. |
  | Delete | Deletes a character. |
  | Enter | Submits the form. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Param

  @types ~w(numeric alphabetic alphanumeric)

  @doc "Renders the boxes, with their label, description and errors."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :string, default: nil
  attr :value, :any, default: nil, doc: "Applies when it changes, and after a submit."
  attr :"default-value", :any, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :count, :integer, default: 6, doc: "The number of boxes."
  attr :type, :string, default: "numeric", values: @types
  attr :pattern, :string, default: nil, doc: "A regular expression for one character."
  attr :placeholder, :string, default: ""
  attr :mask, :boolean, default: false, doc: "Hides the characters, as for a password."
  attr :otp, :boolean, default: false, doc: "Lets the device offer a code from a message."
  attr :autocomplete, :string, default: nil, doc: "In place of the one that `otp` sets."
  attr :autofocus, :boolean, default: false

  attr :"auto-submit", :boolean,
    default: false,
    doc: "Submits the form once the code is whole, or after a pause if it is being typed over."

  attr :"blur-on-complete", :boolean, default: false
  attr :"select-on-focus", :boolean, default: false
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."

  attr :"input-label", :string,
    default: "Character %{index} of %{count}",
    doc: "What screen readers call each box."

  attr :"on-value-changed", :any, default: nil
  attr :"on-value-complete", :any, default: nil
  attr :"on-value-invalid", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def pin_input(assigns) do
    assigns =
      assigns
      |> check_attrs!(type: @types, count: 1..64)
      |> assign_field()
      |> assign_size()
      |> derive(
        value: read_code(@value, @count),
        "default-value": read_code(assigns[:"default-value"], @count),
        code: String.slice(to_string(@value || assigns[:"default-value"]), 0, @count)
      )
      |> translate([:"input-label"])
      |> wire(:pin_input, ~w(
        value default-value pattern autocomplete type controlled mask otp autofocus
        auto-submit blur-on-complete select-on-focus disabled readonly invalid
      )a, placeholder: nil)

    ~H"""
    <div
      id={@id}
      class={["salad-pin-input-root", @class]}
      phx-hook="SaladUI"
      data-component="pin-input"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      role="group"
      aria-labelledby={@label && "#{@id}-label"}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} data-part="label" />
      <.field_inputs
        name={@name}
        value={@code}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div class="salad-pin-input-control" data-part="control">
        <input
          :for={index <- 0..(@count - 1)}
          id={"#{@id}-#{index}"}
          class="salad-pin-input-input"
          data-part="input"
          type={if @mask, do: "password", else: "text"}
          value={String.at(@code, index)}
          placeholder={@placeholder}
          inputmode={if @type == "numeric", do: "numeric", else: "text"}
          autocomplete={@autocomplete || if(@otp, do: "one-time-code", else: "off")}
          tabindex={if index != min(String.length(@code), @count - 1), do: "-1"}
          disabled={@disabled}
          readonly={@readonly}
          aria-label={fill(assigns[:"input-label"], index: index + 1, count: @count)}
          aria-required={@required && "true"}
          aria-invalid={@invalid && "true"}
          aria-describedby={@describedby}
        />
      </div>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  defp read_code(nil, _count), do: nil

  defp read_code(chars, count) when is_list(chars),
    do: for(char <- Enum.take(chars, count), do: String.slice(Param.text(char) || "", 0, count))

  defp read_code(code, count), do: String.slice(Param.text(code), 0, count)
end
