defmodule SaladUI.TagsInput do
  @moduledoc """
  A list of short texts that the user types, edits and removes.

      <.tags_input field={@form[:topics]} label="Topics" max={5} />

  It submits a list. Pasted text is split at the `delimiter`, but cells from a spreadsheet are whole
  tags, commas and all. A tag that is refused stays in the input, and `invalid-text` shows.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed` | `value`: the list |
  | `on-value-invalid` | `value`; `reason`: `"invalidTag"` or `"rangeOverflow"` |
  | `on-input-value-changed` | `inputValue` |
  | `on-highlight-changed` | `highlightedValue`: the tag's id |

  ## Commands

  `focus`, `clear_value`, `clear_input_value`; `set_value`, `add_value` and `set_input_value` with
  `value`; and `set_value_at_index` with `index` and `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Enter, the delimiter | Adds the typed tag. |
  | Left, Right | Moves through the tags. |
  | Enter | Edits the highlighted tag, as a double click does. |
  | Backspace, Delete | Removes the highlighted tag. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  @blurs ~w(add clear keep)
  @spoken ["No tags selected", {"Added %{count} tag", "Added %{count} tags"}]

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
  attr :"default-input-value", :string, default: nil, doc: "Text that starts out typed."
  attr :autofocus, :boolean, default: false
  attr :delimiter, :string, default: ",", doc: ~s(With `""`, only Enter ends a tag.)
  attr :max, :integer, default: nil, doc: "The most tags."

  attr :"allow-overflow", :boolean,
    default: false,
    doc: "Takes more than `max`, and shows as invalid."

  attr :"max-length", :integer, default: nil, doc: "The longest tag."
  attr :pattern, :string, default: nil, doc: "A regular expression for a whole tag."
  attr :"allow-duplicates", :boolean, default: false
  attr :editable, :boolean, default: true, doc: "Tags can be edited in place."
  attr :"add-on-paste", :boolean, default: true

  attr :"blur-behavior", :string,
    default: "add",
    values: @blurs,
    doc: "What becomes of typed text."

  attr :clearable, :boolean, default: false, doc: "Adds a button that empties it."
  attr :"clear-label", :string, default: "Clear"
  attr :"remove-label", :string, default: "Remove %{tag}"
  attr :"edit-label", :string, default: "Edit %{tag}"
  attr :"removed-text", :string, default: "Removed %{tag}", doc: "For screen readers."
  attr :"invalid-text", :string, default: "This cannot be added."
  attr :autocomplete, :string, default: "off"
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"aria-label", :string, default: nil, doc: "Names a control that has no label."
  attr :"on-value-changed", :any, default: nil
  attr :"on-value-invalid", :any, default: nil
  attr :"on-input-value-changed", :any, default: nil
  attr :"on-highlight-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def tags_input(assigns) do
    assigns =
      assigns
      |> check_attrs!("blur-behavior": @blurs)
      |> assign_field([])
      |> assign_size()
      |> assign_chosen()
      |> translate(~w(clear-label remove-label edit-label removed-text invalid-text)a)
      |> translate_script(@spoken)
      |> wire(:tags_input, ~w(
        value default-value placeholder max max-length pattern default-input-value autofocus
        controlled delimiter allow-overflow allow-duplicates editable add-on-paste
        blur-behavior remove-label edit-label removed-text autocomplete disabled readonly
        invalid translated language
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-tags-input-root", @class]}
      phx-hook="SaladUI"
      data-component="tags-input"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} for={"#{@id}-input"} data-part="label" />
      <.field_inputs
        name={@name}
        value={@chosen}
        multiple
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div class="salad-tags-input-control" data-part="control">
        <span id={"#{@id}-tags"} class="salad-tags-input-tags" data-part="tags" phx-update="ignore">
          <template><.tag /></template>
          <.tag :for={tag <- @chosen} value={tag} />
        </span>
        <input
          id={"#{@id}-input"}
          class="salad-tags-input-input"
          data-part="input"
          type="text"
          autocomplete={@autocomplete}
          autofocus={@autofocus}
          placeholder={@chosen == [] && @placeholder}
          disabled={@disabled}
          readonly={@readonly}
          aria-label={assigns[:"aria-label"]}
          aria-required={@required && "true"}
          aria-invalid={@invalid && "true"}
          aria-describedby={@describedby}
        />
        <button
          :if={@clearable}
          type="button"
          class="salad-tags-input-clear-trigger"
          data-part="clear-trigger"
          aria-label={assigns[:"clear-label"]}
          hidden={@chosen == []}
          disabled={@disabled}
        ></button>
      </div>
      <p class="salad-field-errors" data-part="hint" role="alert" hidden>
        {assigns[:"invalid-text"]}
      </p>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  attr :value, :string, default: nil

  defp tag(assigns) do
    ~H"""
    <span class="salad-tags-input-item" data-part="item" data-value={@value}>
      <span class="salad-tags-input-item-preview" data-part="item-preview">
        <span data-part="item-text">{@value}</span>
        <button
          type="button"
          class="salad-tags-input-item-delete-trigger"
          data-part="item-delete-trigger"
          tabindex="-1"
        ></button>
      </span>
      <input class="salad-tags-input-item-input" data-part="item-input" hidden />
    </span>
    """
  end
end
