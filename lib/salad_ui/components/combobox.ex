defmodule SaladUI.Combobox do
  @moduledoc """
  A text input that filters a list to choose from, in the browser or on the server.

      <.combobox field={@form[:city]} label="City" options={@cities} />

  With `on-search`, the server does the filtering: it gets the query, and renders new options.

      <.combobox field={@form[:user_id]} label="Owner" options={@matches} on-search="find_user" />

      def handle_event("find_user", %{"query" => query}, socket) do
        {:noreply, assign(socket, matches: for(u <- Accounts.search(query), do: {u.name, u.id}))}
      end

  A [stored choice](forms.md#a-choice-that-is-not-on-offer) that `options` lack stays until the user
  changes it. Give its label in `chosen-options`. A combobox that searches on the server, or is
  `creatable`, takes any value as it is, and remembers a chosen label when its option goes. For items
  that are more than text, nest `combobox_item/1` in place of `options`. Of more than 2,000 `options`,
  only those in sight are drawn: see [Long lists](forms.md#long-lists).

  What is typed is a query, and not the value. When the user leaves, the input shows the chosen label
  again, unless it was emptied, which unchooses.

  | `input-behavior` | As the user types |
  |---|---|
  | `"autohighlight"` | The first match is highlighted, so Enter picks it. |
  | `"autocomplete"` | Nothing is highlighted. The arrow keys put an item's label in the input, to pick or to type on from, unless `multiple`. |
  | `"none"` | Nothing is highlighted. |

  ## Free text

  With `free-text`, it is a text field, and the options are suggestions. Each key changes the value,
  and a suggestion that is picked puts its value in the input. Nothing is highlighted until the user
  moves to it, so Enter submits what is typed. Home and End move the caret.

      <.combobox field={@form[:city]} label="City" options={["Lisbon", "Oslo"]} free-text />

  ## More options as the list scrolls

  `on-load-more` fires when the end of the open list comes near, by scrolling or by the keys. Add to
  the options, and make the attr `false` once there are no more. It is not sent again before the
  reply, nor while `loading`, nor after a reply that added nothing, until the list opens again.

      <.combobox
        field={@form[:user_id]}
        label="Owner"
        options={@matches}
        on-search="find_user"
        on-load-more={length(@matches) < 500 && "more_users"}
      />

      def handle_event("more_users", %{"query" => query, "count" => count}, socket) do
        more = for u <- Accounts.search(query, offset: count), do: {u.name, u.id}
        {:noreply, update(socket, :matches, &(&1 ++ more))}
      end

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-search` | `query`, once the typing pauses and again after a reconnect; `""` when the query is dropped |
  | `on-load-more` | `query`; `count`, the number of options that it has |
  | `on-value-changed` | `value`: a string or `nil`, or a list if `multiple`; `items` |
  | `on-create` | `value`: the text that the user made a choice of |
  | `on-select` | `itemValue`, `value` |
  | `on-open`, `on-close` | `open`, `reason` |
  | `on-input-value-changed` | `inputValue` |
  | `on-highlight-changed` | `highlightedValue` |

  ## Commands

  `open`, `close`, `toggle`, `focus`, `clear_value`, `clear_highlight_value`, and `set_value`,
  `select_value`, `set_input_value` and `set_highlight_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Down, Up, Home, End | Opens the list, or moves through it. |
  | Enter | Picks the highlighted item. Does nothing while a search is on its way. |
  | Escape | Closes the list and drops the query. |
  | Backspace | In an empty input, removes the last of several choices. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.LongList
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.Choices

  @behaviors ~w(autohighlight autocomplete none)
  @selections ~w(clear preserve)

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
  attr :options, :any, default: nil, doc: "As for a native select."
  attr :"chosen-options", :any, default: nil, doc: "Labels for values that `options` may lack."
  attr :placeholder, :string, default: nil
  attr :autocomplete, :string, default: nil, doc: ~s(Lets autofill choose, as with `"country"`.)
  attr :multiple, :boolean, default: false
  attr :creatable, :boolean, default: false, doc: "Offers the typed text as a choice."
  attr :"free-text", :boolean, default: false, doc: "What is typed is the value."
  attr :clearable, :boolean, default: false, doc: "Adds a button that empties it."
  attr :debounce, :integer, default: 200, doc: "The pause before `on-search`, in milliseconds."
  attr :loading, :boolean, default: false, doc: "For options that come after the reply."

  attr :"input-behavior", :string, default: "autohighlight", values: @behaviors

  attr :"selection-behavior", :string,
    default: "clear",
    values: @selections,
    doc: "With `multiple`, what becomes of the query after a choice."

  attr :"open-on-change", :any,
    default: true,
    doc: "Typing opens the list: `true`, `false`, or from this many characters on."

  attr :"always-submit-on-enter", :boolean,
    default: false,
    doc: "The Enter that picks an item submits the form too."

  attr :"default-highlighted-value", :any,
    default: nil,
    doc: "Where a `default-open` list starts."

  attr :autofocus, :boolean, default: false
  attr :"open-on-click", :boolean, default: true
  attr :"open-on-key-press", :boolean, default: true, doc: "The arrow keys open the list."
  attr :"close-on-select", :boolean, default: nil, doc: "True, unless `multiple`."
  attr :"loop-focus", :boolean, default: true, doc: "The arrow keys wrap around."
  attr :open, :boolean, default: false, doc: "Opens or closes the list when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :side, :string, default: "bottom", values: ~w(top bottom)
  attr :"empty-text", :string, default: "No results"
  attr :"loading-text", :string, default: "Searching…"
  attr :"more-text", :string, default: "Loading", doc: "Ends a list that has more to come."
  attr :"create-label", :string, default: "Create “%{query}”"
  attr :"remove-label", :string, default: "Remove %{label}"
  attr :"clear-label", :string, default: "Clear"
  attr :"trigger-label", :string, default: "Show options"
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"aria-label", :string, default: nil, doc: "Names a control that has no label."
  attr :"on-search", :any, default: nil
  attr :"on-load-more", :any, default: nil
  attr :"on-value-changed", :any, default: nil
  attr :"on-create", :any, default: nil
  attr :"on-select", :any, default: nil
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-input-value-changed", :any, default: nil
  attr :"on-highlight-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)
  slot :inner_block

  def combobox(assigns) do
    assigns =
      assigns
      |> check_attrs!("input-behavior": @behaviors, "selection-behavior": @selections)
      |> check_open_on_change!()
      |> check_free_text!()
      |> assign_field()
      |> assign_size()
      |> assign_chosen()
      |> derive(
        entries: Choices.normalize(@options),
        labels: Choices.labels(Choices.normalize(assigns[:"chosen-options"])),
        # Items that are written out, or that come page by page, stay in the markup.
        long: long?(@entries) and @inner_block == [] and assigns[:"on-load-more"] == nil,
        free: assigns[:"free-text"],
        text: if(!@multiple, do: text(@chosen, @entries, @labels, @free))
      )
      |> translate(
        ~w(empty-text loading-text more-text create-label remove-label clear-label trigger-label)a
      )
      |> translate_script(["%{label}, selected"])
      |> wire(:combobox, ~w(
        value default-value placeholder autocomplete aria-label close-on-select
        default-highlighted-value controlled multiple creatable free-text debounce loading
        input-behavior selection-behavior always-submit-on-enter autofocus open-on-change
        open-on-click open-on-key-press loop-focus open default-open create-label remove-label
        disabled readonly invalid translated
      )a, labels: %{})

    ~H"""
    <div
      id={@id}
      class={["salad-combobox-root", @class]}
      phx-hook="SaladUI"
      data-component="combobox"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} for={"#{@id}-input"} data-part="label" />
      <.field_inputs
        name={if !@free, do: @name}
        data-name={@free && @name}
        value={@chosen}
        multiple={@multiple}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div class="salad-combobox-control" data-part="control">
        <span
          :if={@multiple}
          id={"#{@id}-chips"}
          class="salad-combobox-chips"
          data-part="chips"
          phx-update="ignore"
        >
          <template>
            <span class="salad-combobox-chip" data-part="chip">
              <span data-part="chip-text"></span>
              <button
                type="button"
                class="salad-combobox-chip-delete-trigger"
                data-part="chip-delete-trigger"
                tabindex="-1"
              ></button>
            </span>
          </template>
        </span>
        <input
          id={"#{@id}-input"}
          class="salad-combobox-input"
          data-part="input"
          data-field-text={@free}
          name={@free && @name}
          form={@free && @input_attrs[:form]}
          required={@free && @required}
          type="text"
          role="combobox"
          autocomplete={@autocomplete || "off"}
          autofocus={@autofocus}
          value={@text}
          placeholder={@placeholder}
          disabled={@disabled}
          readonly={@readonly}
          aria-expanded="false"
          aria-label={assigns[:"aria-label"]}
          aria-required={@required && "true"}
          aria-invalid={@invalid && "true"}
          aria-describedby={@describedby}
        />
        <button
          :if={@clearable}
          type="button"
          class="salad-combobox-clear-trigger"
          data-part="clear-trigger"
          tabindex="-1"
          aria-label={assigns[:"clear-label"]}
          hidden={@chosen == []}
          disabled={@disabled}
        ></button>
        <button
          type="button"
          class="salad-combobox-trigger"
          data-part="trigger"
          tabindex="-1"
          aria-label={assigns[:"trigger-label"]}
          disabled={@disabled}
        ></button>
      </div>
      <div id={"#{@id}-popup"} data-part="positioner" data-position={position(@side, "start")} hidden>
        <div class="salad-combobox-content" data-part="content">
          <.long_list :if={@long} id={@id} entries={Enum.reject(@entries, &(&1 == :hr))}>
            <div class="salad-combobox-item" data-part="item" role="option"></div>
            <div class="salad-combobox-item-group" role="group"></div>
            <div class="salad-combobox-item-group-label" aria-hidden="true"></div>
          </.long_list>
          <.entries :if={!@long} entries={@entries} />
          {render_slot(@inner_block)}
          <div :if={@creatable} class="salad-combobox-create" data-part="create" hidden></div>
          <div
            :if={assigns[:"on-load-more"]}
            id={"#{@id}-more"}
            class="salad-combobox-more"
            data-part="more"
            aria-hidden="true"
            hidden
          >
            {assigns[:"more-text"]}
          </div>
        </div>
        <div class="salad-combobox-empty" data-part="empty" role="status" hidden>
          {assigns[:"empty-text"]}
        </div>
        <div class="salad-combobox-loading" data-part="loading" role="status" hidden>
          {assigns[:"loading-text"]}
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

  def combobox_item(assigns) do
    ~H"""
    <div
      class={["salad-combobox-item", @class]}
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

  def combobox_group(assigns) do
    ~H"""
    <div
      class={["salad-combobox-item-group", @class]}
      data-part="item-group"
      role="group"
      {aria(@rest)}
    >
      <div class="salad-combobox-item-group-label" data-part="item-group-label">{@label}</div>
      {render_slot(@inner_block)}
    </div>
    """
  end

  defp text(chosen, entries, labels, free?) do
    known = if free?, do: %{}, else: Map.merge(labels, Choices.labels(entries, chosen))
    Choices.text(chosen, known)
  end

  defp check_free_text!(assigns) do
    if assigns[:"free-text"] && (assigns.multiple || assigns.creatable) do
      raise ArgumentError,
            "the attr free-text cannot go with multiple or creatable. " <>
              "For several texts, use multiple and creatable without it"
    end

    assigns
  end

  defp check_open_on_change!(%{"open-on-change": given})
       when not is_boolean(given) and not is_integer(given) and not is_nil(given) do
    raise ArgumentError,
          "expected the attr open-on-change to be a boolean or an integer, got: #{inspect(given)}"
  end

  defp check_open_on_change!(assigns), do: assigns

  defp entries(assigns) do
    ~H"""
    <%= for run <- Choices.runs(@entries), run != :hr do %>
      <.combobox_group :if={is_map(run)} label={run.group}>
        <.entries entries={run.choices} />
      </.combobox_group>
      <div
        :for={
          %{value: value, label: label, disabled: disabled} <- if(is_list(run), do: run, else: [])
        }
        class="salad-combobox-item"
        data-part="item"
        data-value={value}
        data-disabled={disabled}
        role="option"
      >
        {label}
      </div>
    <% end %>
    """
  end
end
