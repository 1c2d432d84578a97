defmodule SaladUI.Select do
  @moduledoc """
  A button that opens a list to choose from.

      <.select field={@form[:role]} label="Role" options={[Admin: :admin, Editor: :editor]} />

  For items that are more than text, write the parts out:

      <.select field={@form[:role]} label="Role">
        <.select_trigger><.select_value placeholder="Choose a role" /></.select_trigger>
        <.select_content>
          <.select_item value="admin">Admin</.select_item>
        </.select_content>
      </.select>

  A [stored choice](forms.md#a-choice-that-is-not-on-offer) that no item has stays until the user
  changes it. One whose item is withdrawn is emptied.

  Of more than 2,000 `options`, only those in sight are drawn: see [Long lists](forms.md#long-lists).

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed` | `value`: a string or `nil`, or a list if `multiple`; `items` |
  | `on-open`, `on-close` | `open` |
  | `on-select` | `value` of the item that was picked, changed or not |
  | `on-highlight-changed` | `highlightedValue` |

  ## Commands

  `open`, `close`, `toggle`, `focus`, `select_all`, `clear_value`, `clear_highlight_value`, and
  `set_value`, `select_value` and `set_highlight_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Enter, Space | Opens the list, or picks the highlighted item. |
  | Down, Up, Home, End | Opens the list, or moves through it. |
  | A letter | Goes to the next item that starts with it. |
  | Escape | Closes the list. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Field
  import SaladUI.LongList
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Choices

  @doc "Renders the control, with its label, description and errors."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :any, default: nil
  attr :value, :any, default: nil, doc: "Applies when it changes, and after a submit."
  attr :"default-value", :any, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :options, :any, default: nil, doc: "As for a native select. Takes the place of the parts."
  attr :"chosen-options", :any, default: nil, doc: "Labels for values that `options` may lack."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :placeholder, :string, default: nil
  attr :autocomplete, :string, default: nil, doc: ~s(Lets autofill choose, as with `"country"`.)
  attr :multiple, :boolean, default: false
  attr :clearable, :boolean, default: false, doc: "With `options`, adds a button that empties it."
  attr :"clear-label", :string, default: "Clear", doc: "What screen readers call that button."
  attr :deselectable, :boolean, default: false, doc: "Picking the chosen item unchooses it."
  attr :"close-on-select", :boolean, default: nil, doc: "True, unless `multiple`."
  attr :"loop-focus", :boolean, default: false, doc: "The arrow keys wrap around."
  attr :open, :boolean, default: false, doc: "Opens or closes the list when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :autofocus, :boolean, default: false
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"use-portal", :boolean, default: false, doc: "Has no effect: the list is never clipped."
  attr :"portal-container", :string, default: nil, doc: "Has no effect."
  attr :"on-value-changed", :any, default: nil
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-select", :any, default: nil
  attr :"on-highlight-changed", :any, default: nil
  attr :"aria-label", :string, default: nil, doc: "Names a select that has no label."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)
  slot :inner_block

  def select(assigns) do
    assigns =
      assigns
      |> assign_any_id()
      |> assign_field()
      |> assign_size()
      |> assign_chosen()
      |> keep_offered()
      |> translate([:"clear-label"])
      |> wire(:select, ~w(
        value default-value placeholder describedby aria-label close-on-select autofocus
        controlled multiple deselectable loop-focus open default-open disabled readonly
        required invalid
      )a)

    ~H"""
    <div
      id={@id}
      class={["salad-select-root", @class]}
      phx-hook="SaladUI"
      data-component="select"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <label :if={@label} id={"#{@id}-label"} class="salad-field-label" data-part="label">
        {@label}
      </label>
      <.field_inputs
        name={@name}
        value={@chosen}
        multiple={@multiple}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <select
        :if={@autocomplete}
        id={"#{@id}-autofill"}
        data-part="autofill"
        autocomplete={@autocomplete}
        form={@input_attrs[:form]}
        tabindex="-1"
        aria-hidden="true"
        class="salad-select-autofill"
        phx-update="ignore"
      ></select>
      {if @options, do: from_options(assigns), else: render_slot(@inner_block)}
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  # This repeats the markup of the parts, since a call of each would cost more than all the rest.
  defp from_options(assigns) do
    ~H"""
    <div class="salad-select-control" data-part="control">
      <button
        type="button"
        class="salad-select-trigger"
        data-part="trigger"
        role="combobox"
        aria-expanded="false"
        aria-labelledby={@label && "#{@id}-label"}
        aria-describedby={@describedby}
        aria-invalid={@invalid && "true"}
        data-placeholder-shown={@chosen == []}
        disabled={@disabled}
      >
        <span class="salad-select-value-text" data-part="value-text">
          {if @chosen == [], do: @placeholder, else: text(@chosen, @entries)}
        </span>
      </button>
      <button
        :if={@clearable}
        type="button"
        class="salad-select-clear-trigger"
        data-part="clear-trigger"
        aria-label={assigns[:"clear-label"]}
        hidden={@chosen == []}
      ></button>
    </div>
    <div data-part="positioner" data-position="bottom start 4 0" hidden>
      <div class="salad-select-content" data-part="content">
        <%= if long?(@entries) do %>
          <.long_list id={@id} entries={@entries}>
            <div class="salad-select-item" data-part="item"></div>
            <div class="salad-select-item-group" role="group"></div>
            <div class="salad-select-item-group-label" aria-hidden="true"></div>
            <.select_separator />
          </.long_list>
        <% else %>
          <.entries entries={@entries} />
        <% end %>
      </div>
    </div>
    """
  end

  defp text(chosen, entries), do: Choices.text(chosen, Choices.labels(entries, chosen))

  defp entries(assigns) do
    ~H"""
    <%= for run <- Choices.runs(@entries) do %>
      <%= case run do %>
        <% :hr -> %>
          <.select_separator />
        <% %{group: group, choices: choices} -> %>
          <.select_group>
            <.select_label>{group}</.select_label>
            <.entries entries={choices} />
          </.select_group>
        <% choices -> %>
          <div
            :for={%{value: value, label: label, disabled: disabled} <- choices}
            class="salad-select-item"
            data-part="item"
            data-value={"#{value}"}
            data-disabled={disabled}
          >
            {label}
          </div>
      <% end %>
    <% end %>
    """
  end

  @doc "Renders the button that opens the list."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(disabled)
  slot :inner_block, required: true

  def select_trigger(assigns) do
    ~H"""
    <button
      type="button"
      class={["salad-select-trigger", @class]}
      data-part="trigger"
      role="combobox"
      aria-expanded="false"
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </button>
    """
  end

  @doc "Shows what is chosen."
  attr :placeholder, :string, default: nil
  attr :class, :any, default: nil
  attr :rest, :global

  def select_value(assigns) do
    ~H"""
    <span
      class={["salad-select-value-text", @class]}
      data-part="value-text"
      data-placeholder={@placeholder}
      {aria(@rest)}
    >{@placeholder}</span>
    """
  end

  @doc "Renders the list."
  attr :side, :string, default: "bottom", values: ~w(top bottom)
  attr :align, :string, default: "start", values: ~w(start center end)
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def select_content(assigns) do
    ~H"""
    <div data-part="positioner" data-position={position(@side, @align)} hidden>
      <div class={["salad-select-content", @class]} data-part="content" {aria(@rest)}>
        {render_slot(@inner_block)}
      </div>
    </div>
    """
  end

  @doc "Groups items under a `select_label/1`."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def select_group(assigns) do
    ~H"""
    <div class={["salad-select-item-group", @class]} data-part="item-group" {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Names a group."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def select_label(assigns) do
    ~H"""
    <div class={["salad-select-item-group-label", @class]} data-part="item-group-label" {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Renders one choice."
  attr :value, :any, required: true
  attr :label, :string, default: nil, doc: "What shows once it is chosen. Defaults to its text."
  attr :disabled, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def select_item(assigns) do
    ~H"""
    <div
      class={["salad-select-item", @class]}
      data-part="item"
      data-value={Choices.spell(@value)}
      data-label={@label}
      data-disabled={@disabled}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Draws a line between items."
  attr :class, :any, default: nil
  attr :rest, :global

  def select_separator(assigns) do
    ~H"""
    <div class={["salad-select-separator", @class]} aria-hidden="true" {aria(@rest)}></div>
    """
  end
end
