defmodule SaladUI.Listbox do
  @moduledoc """
  A list or grid of choices that is always on show.

      <.listbox field={@form[:tags]} label="Tags" options={@tags} selection-mode="multiple" filter />

  For items that are more than text, nest `listbox_item/1` in place of `options`.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed` | `value`: a string or `nil`, or a list if there may be several; `items` |
  | `on-select` | `value` of the item that was picked |
  | `on-highlight-changed` | `highlightedValue`, `highlightedIndex` |

  ## Commands

  `focus`, `select_all`, `clear_value`, `highlight_first`, `highlight_last`, `highlight_next`,
  `highlight_previous`, `clear_highlighted_value`, and `set_value`, `select_value` and
  `highlight_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Arrows, Home, End | Moves through the items. With Shift, extends the selection. |
  | Enter, Space | Picks the highlighted item. |
  | Ctrl+A, ⌘A | Picks all. |
  | A letter | Goes to the next item that starts with it. |
  | Escape | Empties a `deselectable` list. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Choices

  @modes ~w(single multiple extended)
  @orientations ~w(vertical horizontal)

  @doc "Renders the list, with its label, description and errors."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :string, default: nil
  attr :value, :any, default: nil, doc: "Applies when it changes, and after a submit."
  attr :"default-value", :any, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :options, :any, default: nil, doc: "As for a native select."
  attr :"chosen-options", :any, default: nil, doc: "Labels for values that `options` may lack."
  attr :multiple, :boolean, default: false, doc: "Short for that `selection-mode`."

  attr :"selection-mode", :string,
    default: nil,
    values: [nil | @modes],
    doc: "In `extended`, a click replaces the selection, unless Ctrl or Shift is held."

  attr :orientation, :string, default: "vertical", values: @orientations
  attr :columns, :integer, default: nil, doc: "Lays the items out as a grid."
  attr :filter, :boolean, default: false, doc: "Adds an input that filters the items."
  attr :"filter-label", :string, default: "Filter"
  attr :"empty-text", :string, default: "No results"
  attr :deselectable, :boolean, default: false, doc: "Picking the chosen item unchooses it."
  attr :"select-on-highlight", :boolean, default: false
  attr :"disallow-select-all", :boolean, default: false
  attr :"loop-focus", :boolean, default: false, doc: "The arrow keys wrap around."
  attr :typeahead, :boolean, default: true
  attr :disabled, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"aria-label", :string, default: nil, doc: "Names a control that has no label."
  attr :"on-value-changed", :any, default: nil
  attr :"on-select", :any, default: nil
  attr :"on-highlight-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)
  slot :inner_block

  def listbox(assigns) do
    assigns =
      assigns
      |> check_attrs!("selection-mode": @modes, orientation: @orientations, columns: 1..100)
      |> assign_field()
      |> assign_chosen()
      |> keep_offered()
      |> derive(multiple: @multiple or assigns[:"selection-mode"] in ~w(multiple extended))
      |> translate(~w(filter-label empty-text)a)
      |> wire(:listbox, ~w(
        value default-value selection-mode columns controlled multiple orientation
        deselectable select-on-highlight disallow-select-all loop-focus typeahead disabled
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-listbox-root", @class]}
      phx-hook="SaladUI"
      data-component="listbox"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <span :if={@label} id={"#{@id}-label"} class="salad-field-label" data-part="label">{@label}</span>
      <.field_inputs
        name={@name}
        value={@chosen}
        multiple={@multiple}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div id={"#{@id}-box"} class="salad-listbox-control">
        <input
          :if={@filter}
          id={"#{@id}-input"}
          class="salad-listbox-input"
          data-part="input"
          type="text"
          autocomplete="off"
          placeholder={assigns[:"filter-label"]}
          aria-label={assigns[:"filter-label"]}
          disabled={@disabled}
        />
        <div
          id={"#{@id}-content"}
          class="salad-listbox-content"
          data-part="content"
          data-orientation={@orientation}
          role="listbox"
          tabindex={!@disabled && "0"}
          aria-orientation={@orientation}
          aria-label={assigns[:"aria-label"]}
          aria-labelledby={@label && "#{@id}-label"}
          aria-multiselectable={@multiple && "true"}
          aria-disabled={@disabled && "true"}
          aria-required={@required && "true"}
          aria-invalid={@invalid && "true"}
          aria-describedby={@describedby}
        >
          <.entries entries={@entries} />
          {render_slot(@inner_block)}
        </div>
        <div class="salad-listbox-empty" data-part="empty" role="status" hidden>
          {assigns[:"empty-text"]}
        </div>
      </div>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  @doc "Renders one choice."
  attr :value, :any, required: true
  attr :label, :string, default: nil, doc: "What a search matches. Defaults to its text."
  attr :disabled, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def listbox_item(assigns) do
    ~H"""
    <div
      class={["salad-listbox-item", @class]}
      data-part="item"
      data-value={Choices.spell(@value)}
      data-label={@label}
      data-disabled={@disabled}
      role="option"
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Groups items under a label."
  attr :label, :string, required: true
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def listbox_group(assigns) do
    ~H"""
    <div
      class={["salad-listbox-item-group", @class]}
      data-part="item-group"
      role="group"
      {aria(@rest)}
    >
      <div class="salad-listbox-item-group-label" data-part="item-group-label">{@label}</div>
      {render_slot(@inner_block)}
    </div>
    """
  end

  defp entries(assigns) do
    ~H"""
    <%= for entry <- @entries, entry != :hr do %>
      <.listbox_group :if={entry[:group]} label={entry.group}>
        <.entries entries={entry.choices} />
      </.listbox_group>
      <.listbox_item :if={entry[:value]} value={entry.value} disabled={entry.disabled}>
        {entry.label}
      </.listbox_item>
    <% end %>
    """
  end
end
