defmodule SaladUI.ColorPicker do
  @moduledoc """
  A colour that is typed, dragged to, or picked from swatches or the screen.

      <.color_picker field={@form[:brand]} label="Brand" swatches={~w(#ef4444 #3b82f6)} />

  The input reads any sRGB colour that CSS knows, such as `#ABC` or `rebeccapurple`, and submits it
  in `format`. Other text shows `invalid-text` and blocks the submit. A drag is one change.
  A value that the user has not changed shows and goes back as it was spelled.

  The panel's number inputs take any script's digits, and a point or a comma. While one holds other
  text, or a number out of its range, the colour is the one from before the edit.

  With `format-switcher`, the user chooses whether the panel's number inputs are RGB, HSL or HSB.
  That changes no value: the text input, the events and the form keep to `format`.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed`, `on-value-change-end` | `value`, in `format` |
  | `on-format-changed` | `format` of the number inputs: `"rgba"`, `"hsla"` or `"hsba"` |
  | `on-open`, `on-close` | `open` |

  ## Commands

  `open`, `close`, `toggle`, `focus`, `clear_value`; `set_value` and `set_alpha` with `value`;
  `set_channel_value` with `channel` and `value`; and, given a `format-switcher`, `set_format` with
  a `format` as in its event.

  ## Keys

  | Key | Action |
  |---|---|
  | Arrows, Page Up, Page Down | Moves the focused thumb. Further with Shift. |
  | Home, End | Moves a slider to its end. |
  | Enter | Applies the typed colour. |
  | Escape | Closes the panel. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Param

  @formats ~w(hex rgb hsl)
  @switchable ~w(rgb hsl hsb)a
  @channels %{
    "rgb" => ~w(red green blue)a,
    "hsl" => ~w(hue saturation lightness)a,
    "hsb" => ~w(hue saturation brightness)a,
    "none" => []
  }
  @labels %{
    trigger: "Choose a colour",
    area: "Saturation and brightness",
    eye_dropper: "Pick from the screen",
    format: "Colour format",
    rgb: "RGB",
    hsl: "HSL",
    hsb: "HSB",
    hue: "Hue",
    saturation: "Saturation",
    lightness: "Lightness",
    brightness: "Brightness",
    red: "Red",
    green: "Green",
    blue: "Blue",
    alpha: "Opacity"
  }
  @scripted [
    "2d slider",
    "saturation %{x}, brightness %{y}",
    "hue %{value}",
    "alpha %{value}",
    "Enter %{min} to %{max}."
  ]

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
  attr :format, :string, default: "hex", values: @formats, doc: "How it is shown and submitted."
  attr :alpha, :boolean, default: false, doc: "Allows translucent colours."

  attr :channels, :string,
    default: "rgb",
    values: Map.keys(@channels),
    doc: "The panel's number inputs."

  attr :"format-switcher", :boolean,
    default: false,
    doc: ~s(Adds buttons that switch `channels`, unless that is `"none"`.)

  attr :swatches, :list, default: [], doc: "Colours to offer."
  attr :inline, :boolean, default: false, doc: "Keeps the panel on show."
  attr :open, :boolean, default: false, doc: "Opens or closes the panel when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :"close-on-select", :boolean, default: false, doc: "A swatch closes the panel."
  attr :"open-auto-focus", :boolean, default: true

  attr :labels, :map,
    default: %{},
    doc:
      "Replaces any of: #{@labels |> Map.keys() |> Enum.sort() |> Enum.map_join(", ", &"`#{&1}`")}."

  attr :"invalid-text", :string, default: "Enter a colour, such as #3b82f6."
  attr :autocomplete, :string, default: "off"
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"aria-label", :string, default: nil, doc: "Names a control that has no label."
  attr :"on-value-changed", :any, default: nil
  attr :"on-value-change-end", :any, default: nil
  attr :"on-format-changed", :any, default: nil
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def color_picker(assigns) do
    assigns =
      assigns
      |> check_attrs!(format: @formats, channels: Map.keys(@channels))
      |> assign_field()
      |> assign_size()
      |> Param.read_values(&Param.text/1)
      |> derive(formats: formats(assigns[:"format-switcher"], @channels))
      |> translate([:"invalid-text", labels: @labels])
      |> translate_script(@scripted)
      |> wire(:color_picker, ~w(
        value default-value controlled format alpha channels inline open default-open
        close-on-select open-auto-focus autocomplete disabled readonly invalid translated
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-color-picker-root", @class]}
      phx-hook="SaladUI"
      data-component="color-picker"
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
      <div class="salad-color-picker-control" data-part="control">
        <button
          :if={!@inline}
          type="button"
          class="salad-color-picker-trigger"
          data-part="trigger"
          aria-haspopup="dialog"
          aria-expanded="false"
          aria-label={@labels.trigger}
          disabled={@disabled}
        >
          <span class="salad-color-picker-preview" data-part="preview"></span>
        </button>
        <span :if={@inline} class="salad-color-picker-trigger">
          <span class="salad-color-picker-preview" data-part="preview"></span>
        </span>
        <input
          id={"#{@id}-input"}
          class="salad-color-picker-input"
          data-part="input"
          data-field-text
          name={@name}
          form={@input_attrs[:form]}
          required={@required}
          type="text"
          autocomplete={@autocomplete}
          dir="ltr"
          spellcheck="false"
          value={@value || assigns[:"default-value"]}
          placeholder={@placeholder}
          disabled={@disabled}
          readonly={@readonly}
          aria-label={assigns[:"aria-label"]}
          aria-required={@required && "true"}
          aria-invalid={@invalid && "true"}
          aria-describedby={@describedby}
        />
      </div>
      <%= if @inline do %>
        {panel(assigns)}
      <% else %>
        <div
          id={"#{@id}-popup"}
          data-part="positioner"
          data-position={position("bottom", "start", 10, -6)}
          hidden
        >
          {panel(assigns)}
        </div>
      <% end %>
      <p class="salad-field-errors" data-part="hint" role="alert" hidden>
        {assigns[:"invalid-text"]}
      </p>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  defp formats(true, channels) when channels != "none", do: @switchable
  defp formats(_switcher, _channels), do: []

  defp channels(name, alpha), do: @channels[name] ++ if(alpha, do: [:alpha], else: [])

  defp panel(assigns) do
    ~H"""
    <div
      class="salad-color-picker-content"
      data-part="content"
      aria-label={!@inline && @labels.trigger}
    >
      <div class="salad-color-picker-area" data-part="area">
        <div class="salad-color-picker-area-background" data-part="area-background"></div>
        <div
          class="salad-color-picker-area-thumb"
          data-part="area-thumb"
          role="slider"
          aria-label={@labels.area}
        >
        </div>
      </div>
      <div class="salad-color-picker-sliders">
        <button
          type="button"
          class="salad-color-picker-eye-dropper-trigger"
          data-part="eye-dropper-trigger"
          aria-label={@labels.eye_dropper}
        ></button>
        <div
          :for={channel <- if(@alpha, do: [:hue, :alpha], else: [:hue])}
          class="salad-color-picker-channel-slider"
          data-part="channel-slider"
          data-channel={channel}
        >
          <div class="salad-color-picker-channel-slider-track" data-part="channel-slider-track"></div>
          <div
            class="salad-color-picker-channel-slider-thumb"
            data-part="channel-slider-thumb"
            role="slider"
            aria-label={@labels[channel]}
          >
          </div>
        </div>
      </div>
      <div
        :if={@formats != []}
        class="salad-color-picker-formats"
        role="group"
        aria-label={@labels.format}
      >
        <button
          :for={format <- @formats}
          type="button"
          class="salad-color-picker-format-trigger"
          data-part="format-trigger"
          data-value={"#{format}a"}
          aria-pressed={to_string("#{format}" == @channels)}
        >{@labels[format]}</button>
      </div>
      <div
        :for={name <- if(@formats == [], do: [@channels], else: Enum.map(@formats, &to_string/1))}
        :if={name != "none"}
        class="salad-color-picker-channels"
        data-part={@formats != [] && "channels"}
        data-format={@formats != [] && "#{name}a"}
        hidden={name != @channels}
      >
        <label :for={channel <- channels(name, @alpha)}>
          <input
            class="salad-color-picker-channel-input"
            data-part="channel-input"
            data-channel={channel}
            inputmode="decimal"
            autocomplete="off"
          />
          {@labels[channel]}
        </label>
      </div>
      <div :if={@swatches != []} class="salad-color-picker-swatch-group" data-part="swatch-group">
        <button
          :for={color <- @swatches}
          type="button"
          class="salad-color-picker-swatch-trigger"
          data-part="swatch-trigger"
          data-value={color}
          aria-label={color}
        ></button>
      </div>
    </div>
    """
  end
end
