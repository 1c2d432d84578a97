defmodule SaladUI.Slider do
  @moduledoc """
  Picks a number, or a range of them, on a track.

      <.slider field={@form[:volume]} label="Volume" show-value />
      <.slider field={@form[:price]} label="Price" range max={500} step={10} marks={[0, 250, 500]} />

  A list as the value gives a thumb for each number, and submits a list. As a native slider does,
  it always submits something: `min` while it has no value. A drag gives one `phx-change`, at its
  end. A thumb that the user has not moved submits its number as it came, even one that is off the
  steps or the track.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed` | `value`: a number or a list, after a key or at the end of a drag |
  | `on-value-input` | The same, at each step of a drag too |
  | `on-focus-changed` | `focusedIndex`, which is -1 with no focus; `value`: a list |

  ## Commands

  `focus`; `set_value` with `value`, which fires no event; `increment` and `decrement`,
  `set_thumb_value` with `value`, and `set_thumb_percent` with `percent` from 0 to 1. The last four
  take a thumb's `index`.

  ## Keys

  | Key | Action |
  |---|---|
  | Arrows | Move by `step`, or with Shift by `large-step`. |
  | Page Up, Page Down | Moves by `large-step`. |
  | Home, End | Goes to the least or the greatest value. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Param

  @orientations ~w(horizontal vertical)
  @origins ~w(start center end)
  @alignments ~w(contain center)
  @collisions ~w(none push swap)
  @most_thumbs 100

  @doc "Renders the slider, with its label, description and errors."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :any, default: nil
  attr :value, :any, default: nil, doc: "Applies when it changes, and after a submit."
  attr :"default-value", :any, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :min, :any, default: 0
  attr :max, :any, default: 100
  attr :step, :any, default: 1
  attr :"large-step", :any, default: nil, doc: "Ten steps, unless set."
  attr :range, :boolean, default: false, doc: "With no value, has a thumb at each end."
  attr :marks, :list, default: [], doc: "Numbers, or `{label, number}` pairs."
  attr :"show-value", :boolean, default: false, doc: "Shows the value beside the label."
  attr :"value-text", :string, default: "%{value}", doc: "How a value is shown and spoken."
  attr :locale, :string, default: nil, doc: "For the decimal sign. Defaults to the app's."
  attr :"thumb-labels", :list, default: ~w(Minimum Maximum), doc: "Names the thumbs of a range."
  attr :orientation, :string, default: "horizontal", values: @orientations
  attr :origin, :string, default: "start", values: @origins, doc: "Where the filled part starts."
  attr :"min-steps-between-thumbs", :integer, default: 0
  attr :"thumb-collision-behavior", :string, default: "none", values: @collisions
  attr :"thumb-alignment", :string, default: "contain", values: @alignments
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"on-value-changed", :any, default: nil
  attr :"on-value-input", :any, default: nil
  attr :"on-focus-changed", :any, default: nil
  attr :"aria-label", :string, default: nil, doc: "Names a slider that has no label."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def slider(assigns) do
    assigns =
      assigns
      |> check_attrs!(orientation: @orientations, origin: @origins)
      |> check_attrs!("thumb-alignment": @alignments, "thumb-collision-behavior": @collisions)
      |> assign_field()
      |> assign_scale()
      |> Param.read_values(&read_numbers/1)
      |> assign_numbers()
      |> translate([:"thumb-labels"])
      |> translate_script()
      |> wire(:slider, ~w(
        value default-value large-step min max step range value-text orientation origin
        min-steps-between-thumbs thumb-collision-behavior thumb-alignment controlled disabled
        readonly invalid locale language
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-slider-root", @class]}
      phx-hook="SaladUI"
      data-component="slider"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      data-sleep
      data-orientation={@orientation}
      role={@range && "group"}
      aria-label={@range && assigns[:"aria-label"]}
      aria-labelledby={@range && @label && "#{@id}-label"}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} data-part="label" />
      <span :if={assigns[:"show-value"]} class="salad-slider-value-text" data-part="value-text">
        {Enum.map_join(@numbers, " – ", &value_text(assigns[:"value-text"], &1))}
      </span>
      <.field_inputs
        name={@name}
        value={if @range, do: @numbers, else: hd(@numbers)}
        multiple={@range}
        disabled={@disabled}
        {@input_attrs}
      />
      <div class="salad-slider-control" data-part="control" data-disabled={@disabled}>
        <div class="salad-slider-track" data-part="track">
          <div class="salad-slider-range" data-part="range"></div>
        </div>
        <div
          :for={{number, index} <- Enum.with_index(@numbers)}
          class="salad-slider-thumb"
          data-part="thumb"
          role="slider"
          tabindex={!@disabled && "0"}
          aria-label={
            if @range,
              do: Enum.at(assigns[:"thumb-labels"], index, index + 1),
              else: assigns[:"aria-label"]
          }
          aria-labelledby={!@range && @label && "#{@id}-label"}
          aria-describedby={@describedby}
          aria-orientation={@orientation}
          aria-valuemin={@min}
          aria-valuemax={@max}
          aria-valuenow={without_zeros(number)}
          aria-valuetext={value_text(assigns[:"value-text"], number)}
          aria-disabled={@disabled && "true"}
          aria-readonly={@readonly && "true"}
          aria-invalid={@invalid && "true"}
        >
        </div>
      </div>
      <div :if={@marks != []} class="salad-slider-marker-group" data-part="marker-group">
        <span
          :for={{label, at} <- Enum.map(@marks, &if(is_tuple(&1), do: &1, else: {&1, &1}))}
          class="salad-slider-marker"
          data-part="marker"
          data-value={at}
        >{label}</span>
      </div>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  defp value_text(text, number), do: String.replace(text, "%{value}", without_zeros(number))

  defp without_zeros(number),
    do: String.replace(to_string(number), ~r/(\.\d*[1-9])0+$|\.0+$/, "\\1")

  defp assign_scale(assigns) do
    scale =
      for key <- [:min, :max, :step, :"large-step"], assigns[key] != nil, into: %{} do
        number = to_number(assigns[key])
        number || raise ArgumentError, "expected the attr #{key} to be a number"
        {key, number}
      end

    if scale.min >= scale.max or scale.step <= 0 do
      raise ArgumentError, "expected min < max and step > 0, got: #{inspect(scale)}"
    end

    Map.merge(assigns, scale)
  end

  defp assign_numbers(assigns) do
    derive(assigns,
      given: with(nil <- @value, do: assigns[:"default-value"]),
      range: @range or is_list(@given),
      ends: if(@range, do: [@min, @max], else: [@min]),
      numbers: with([] <- Enum.reject(List.wrap(@given), &(&1 == "")), do: @ends)
    )
  end

  defp read_numbers(values) when is_list(values),
    do: for(one <- Param.list(values, @most_thumbs), number = Param.decimal(one), do: number)

  defp read_numbers(value), do: Param.decimal(value) || ""

  defp to_number(number) when is_number(number), do: number

  defp to_number(other) do
    number = Param.float(other)
    if number && number == trunc(number), do: trunc(number), else: number
  end
end
