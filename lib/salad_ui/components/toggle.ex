defmodule SaladUI.Toggle do
  @moduledoc """
  A button that stays pressed, and submits `"true"` or `"false"`.

      <.toggle field={@form[:bold]} variant="outline">Bold</.toggle>

  Give it an `id`, `name` or `field` for its state to outlive a fresh render.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-pressed-changed` | `pressed`, also as `value` |

  ## Commands

  `focus`, `toggle`, and `set_pressed` with `pressed`.

  ## Keys

  | Key | Action |
  |---|---|
  | Space, Enter | Presses or releases it. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Field
  import SaladUI.Wiring

  @variants ~w(default outline)
  @sizes ~w(default sm lg)

  @doc "Renders the button, which takes `class` and the global attributes."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :any, default: nil
  attr :name, :any, default: nil
  attr :pressed, :boolean, default: nil, doc: "Applies when it changes, and after a submit."
  attr :value, :any, default: nil, doc: "As `pressed`, but also takes `\"true\"` and `\"false\"`."
  attr :"default-pressed", :boolean, default: false, doc: "Read once."
  attr :"default-value", :any, default: nil, doc: "As `default-pressed`."
  attr :controlled, :boolean, default: false, doc: "`pressed` wins after every event's reply."
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :variant, :string, default: "default", values: @variants
  attr :size, :string, default: "default", values: @sizes
  attr :disabled, :boolean, default: false
  attr :"on-pressed-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)
  slot :inner_block, required: true

  def toggle(assigns) do
    assigns =
      assigns
      |> check_attrs!(variant: @variants, size: @sizes)
      |> assign_any_id()
      |> assign_field(false)
      |> assign_on_off(:pressed, :"default-pressed")
      |> wire(:toggle, ~w(pressed default-pressed controlled disabled)a)

    ~H"""
    <div
      id={@id}
      class="salad-toggle-root"
      phx-hook="SaladUI"
      data-component="toggle"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      data-sleep
      phx-target={@rest[:"phx-target"]}
    >
      <button
        type="button"
        class={["salad-toggle", @class]}
        data-part="trigger"
        data-variant={@variant != "default" && @variant}
        data-size={@size != "default" && @size}
        disabled={@disabled}
        aria-pressed={to_string(@on)}
        aria-describedby={@describedby}
        {aria(@rest)}
      >
        {render_slot(@inner_block)}
      </button>
      <.field_inputs name={@name} value={"#{@on}"} disabled={@disabled} {@input_attrs} />
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end
end
