defmodule SaladUI.TimeInput do
  @moduledoc """
  A time of day, typed in segments.

      <.time_input field={@form[:opens_at]} label="Opens" min={~T[06:00:00]} />

  It has 12 or 24 hours as the [locale](translation.md#numbers-and-dates) does, and submits an Ecto
  `:time`, such as `"14:30:00"`. A value that the user has not edited goes back as it came. While a
  segment is empty it submits `""`. Such a time, or one outside `min` and `max`, shows a message and
  blocks the submit. Without a script, it is the browser's own time input.

  For a date with a time, see `SaladUI.DatePicker`.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed` | `value`: an ISO time, or `nil` |
  | `on-focus-changed` | `focused` |

  ## Commands

  `focus`, `clear_value`, and `set_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Digits, A, P | Fills the segment, and goes on to the next once it is whole. |
  | Left, Right, `:` | Goes to another segment. |
  | Up, Down | Steps by one. |
  | Page Up, Page Down | Steps by 2 hours, or to the next quarter. |
  | Home, End | Goes to the segment's first or last value. |
  | Backspace, Delete | Empties the segment, or else goes back one. |

  Keys that are typed in a row are read together, so `14:30` and `2:30 pm` give the same time in 12
  hours and in 24. An hour or a minute that no clock has leaves its segment empty.

  A whole time can be pasted, in any form that `SaladUI.DatePicker` reads. Its date is dropped, as are
  seconds that have no segment. Text that is no time, or has a zone, changes nothing and shows why.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Param

  @granularities ~w(hour minute second)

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
  attr :granularity, :string, default: "minute", values: @granularities, doc: "The last segment."
  attr :"hour-cycle", :integer, default: nil, doc: "12 or 24. Defaults to the locale's."
  attr :locale, :string, default: nil, doc: "Defaults to the app's, or the page's `lang`."
  attr :min, :any, default: nil, doc: "A `Time`, or its ISO text."
  attr :max, :any, default: nil, doc: "One before `min` allows the hours around midnight."
  attr :"placeholder-value", :any, default: nil, doc: "Where the arrow keys start: midnight."
  attr :"unreadable-text", :string, default: "Enter a valid time."
  attr :"min-text", :string, default: "Enter %{min} or later."
  attr :"max-text", :string, default: "Enter %{max} or earlier."
  attr :"zoned-text", :string, default: "Enter the time without a time zone."
  attr :"invalid-text", :string, default: nil, doc: "One message in place of those four."
  attr :autofocus, :boolean, default: false
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"on-value-changed", :any, default: nil
  attr :"on-focus-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def time_input(assigns) do
    times =
      for key <- [:min, :max, :"placeholder-value"], assigns[key], into: %{} do
        {key, Param.time!(assigns[key], key)}
      end

    assigns =
      assigns
      |> check_attrs!(granularity: @granularities, "hour-cycle": [12, 24])
      |> Map.merge(times)
      |> assign_field()
      |> assign_size()
      |> Param.read_values(&Param.time/1)
      |> translate(~w(unreadable-text min-text max-text zoned-text)a)
      |> translate_script(["Hour", "Minute", "Second", "AM/PM", "Empty"])
      |> wire(:time_input, ~w(
        value default-value controlled granularity hour-cycle locale min max placeholder-value
        describedby autofocus disabled readonly required invalid translated language
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-time-input-root", @class]}
      phx-hook="SaladUI"
      data-component="time-input"
      data-part="root"
      data-sleep="later"
      data-options={@data_options}
      data-event-mappings={@data_events}
      role="group"
      aria-labelledby={@label && "#{@id}-label"}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} data-part="label" />
      <.field_inputs
        data-name={@name}
        value={@value || assigns[:"default-value"]}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div class="salad-time-input-control" data-part="control">
        <input
          id={"#{@id}-native"}
          class="salad-time-input-native"
          data-part="native"
          data-field-text
          type="time"
          step="any"
          name={@name}
          form={@input_attrs[:form]}
          value={String.slice(@value || assigns[:"default-value"] || "", 0, 8)}
          required={@required}
          disabled={@disabled}
          readonly={@readonly}
          aria-label={@label || @rest[:"aria-label"]}
          aria-invalid={@invalid && "true"}
          aria-describedby={@describedby}
        />
        <div
          id={"#{@id}-segments"}
          class="salad-time-input-segments"
          data-part="segments"
          dir="ltr"
          phx-update="ignore"
        >
          <template>
            <span class="salad-time-input-segment" data-part="segment">
              <input class="salad-time-input-input" data-part="input" type="text" />
            </span>
          </template>
        </div>
        <%!-- The box cannot hold a fraction. No browser submits this, but LiveViewTest does. --%>
        <input
          :if={@name && (@value || assigns[:"default-value"] || "") =~ "."}
          type="button"
          hidden
          name={@name}
          form={@input_attrs[:form]}
          value={@value || assigns[:"default-value"]}
          disabled={@disabled}
        />
      </div>
      <p
        class="salad-field-errors"
        data-part="hint"
        data-min-text={!assigns[:"invalid-text"] && assigns[:"min-text"]}
        data-max-text={!assigns[:"invalid-text"] && assigns[:"max-text"]}
        data-zoned-text={!assigns[:"invalid-text"] && assigns[:"zoned-text"]}
        data-unreadable-text={assigns[:"invalid-text"] || assigns[:"unreadable-text"]}
        role="alert"
        hidden
      >
        {assigns[:"invalid-text"] || assigns[:"unreadable-text"]}
      </p>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end
end
