defmodule SaladUI.PasswordInput do
  @moduledoc """
  A password field with a button that shows what was typed.

      <.password_input field={@form[:password]} label="Password" autocomplete="new-password" />

  The field is a native input, so password managers fill it. A submit or a reset hides the text.
  With `value={nil}`, the server never sends the field's text back.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-visibility-changed` | `visible` |

  ## Commands

  `focus`, `toggle_visible`, and `set_visible` with `visible`.

  ## Keys

  | Key | Action |
  |---|---|
  | Space, Enter | On the button, shows or hides the password. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Param

  @doc "Renders the field. `class` and global attributes go on the input."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :any, default: nil
  attr :value, :any, default: nil
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :visible, :boolean, default: nil, doc: "Shows or hides the text when it changes."
  attr :"default-visible", :boolean, default: false, doc: "Read once."
  attr :autocomplete, :string, default: "current-password"
  attr :"ignore-password-managers", :boolean, default: false, doc: "As for an API key."
  attr :"show-label", :string, default: "Show password", doc: "The button's name."
  attr :"hide-label", :string, default: "Hide password", doc: "Its name while the text shows."
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"on-visibility-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form maxlength minlength pattern placeholder)

  def password_input(assigns) do
    assigns =
      assigns
      |> assign_field()
      |> keep_given_nils()
      |> assign_size()
      |> Param.read_values(&Param.printable/1)
      |> derive(shown: with(nil <- @visible, do: assigns[:"default-visible"]))
      |> translate(~w(show-label hide-label)a)
      |> wire(:password_input, ~w(
        visible default-visible ignore-password-managers show-label hide-label disabled
        invalid
      )a)

    ~H"""
    <div
      id={@id}
      class="salad-password-input-root"
      phx-hook="SaladUI"
      data-component="password-input"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      data-sleep={!assigns[:"ignore-password-managers"] or "later"}
      phx-target={@rest[:"phx-target"]}
    >
      <.field_label id={@id} text={@label} for={"#{@id}-input"} />
      <div class="salad-password-input-control" data-part="control">
        <input
          type={if @shown, do: "text", else: "password"}
          id={"#{@id}-input"}
          class={["salad-input", @class]}
          data-part="input"
          name={@name}
          value={@value}
          autocomplete={@autocomplete}
          disabled={@disabled}
          readonly={@readonly}
          required={@required}
          aria-invalid={@invalid && "true"}
          aria-describedby={@describedby}
          {Map.merge(aria(@rest), Map.new(@input_attrs))}
        />
        <button
          type="button"
          class="salad-password-input-visibility-trigger"
          data-part="visibility-trigger"
          data-state={if @shown, do: "visible", else: "hidden"}
          disabled={@disabled}
        >
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M2 12Q6 5 12 5T22 12Q18 19 12 19T2 12Z" />
            <circle cx="12" cy="12" r="3" />
            <path d="M4 3 20 21" />
          </svg>
          <span data-part="trigger-text">
            {if @shown, do: assigns[:"hide-label"], else: assigns[:"show-label"]}
          </span>
        </button>
      </div>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end
end
