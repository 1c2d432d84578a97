defmodule SaladUI.RatingGroup do
  @moduledoc """
  A row of stars, which submits a number, or `""` while there is no rating.

      <.rating_group field={@form[:stars]} label="Your rating" allow-half />

  A value that the user has not changed goes back as it came, even one between the stars.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed` | `value`: a number or `nil` |
  | `on-hover-changed` | `hoveredValue`, which is -1 once the pointer has left |

  ## Commands

  `focus`, `clear_value`, and `set_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Arrows | Add or take away a star, or half of one. |
  | Home, End | Gives one star, or all. |
  | Space | Gives the first star, if there is no rating. |
  | Backspace, Delete | Takes the rating away. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Param

  @doc "Renders the stars, with their label, description and errors."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :any, default: nil
  attr :value, :any, default: nil, doc: "Applies when it changes, and after a submit."
  attr :"default-value", :any, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :count, :integer, default: 5, doc: "The number of stars."
  attr :"allow-half", :boolean, default: false
  attr :deselectable, :boolean, default: false, doc: "A click on the rating takes it away."
  attr :autofocus, :boolean, default: false
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."

  attr :"item-label", :string,
    default: "%{value} of %{count}",
    doc: "What screen readers call each star."

  attr :"on-value-changed", :any, default: nil
  attr :"on-hover-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def rating_group(assigns) do
    assigns =
      assigns
      |> check_attrs!(count: 1..100)
      |> assign_field()
      |> Param.read_values(&(Param.decimal(&1) || ""))
      |> derive(
        given: @value || assigns[:"default-value"] || "",
        rating: Param.float(@given) || 0,
        last: min(ceil(@rating), @count)
      )
      |> translate([:"item-label"])
      |> translate_script()
      |> wire(:rating_group, ~w(
        value default-value item-label controlled allow-half deselectable autofocus disabled
        readonly language
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-rating-group-root", @class]}
      phx-hook="SaladUI"
      data-component="rating-group"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      data-sleep
      {Map.delete(aria(@rest), :"aria-label")}
    >
      <.field_label id={@id} text={@label} data-part="label" />
      <.field_inputs
        name={@name}
        value={@given}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div
        class="salad-rating-group-control"
        data-part="control"
        data-disabled={@disabled}
        role="radiogroup"
        aria-label={@rest[:"aria-label"]}
        aria-labelledby={@label && "#{@id}-label"}
        aria-describedby={@describedby}
        aria-readonly={@readonly && "true"}
        aria-required={@required && "true"}
        aria-invalid={@invalid && "true"}
      >
        <span
          :for={star <- 1..@count}
          class="salad-rating-group-item"
          data-part="item"
          data-highlighted={star <= @last}
          data-half={star - @rating == 0.5}
          role="radio"
          tabindex={!@disabled && if(star == max(@last, 1), do: "0", else: "-1")}
          aria-checked={to_string(star == @last)}
          aria-disabled={@disabled && "true"}
        >{item_label(assigns[:"item-label"], star, @rating, @count)}</span>
      </div>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  defp item_label(text, star, rating, count) do
    value = if star > rating and star - rating < 1, do: rating, else: star
    text |> String.replace("%{value}", "#{value}") |> String.replace("%{count}", "#{count}")
  end
end
