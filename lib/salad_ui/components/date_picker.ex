defmodule SaladUI.DatePicker do
  @moduledoc """
  A date, several dates or a range, with a time of day or without, typed or picked from a calendar.

      <.date_picker field={@form[:due_on]} label="Due" min={Date.utc_today()} />

  It shows and reads dates as the [locale](translation.md#numbers-and-dates) does, so `3/4/2026` is in April in the UK and in
  March in the US, and submits ISO dates: one, or a list of them. A range is the list of its two ends.
  A date that does not exist or is not allowed, or half a range, shows a message that says which, and
  blocks the submit. Without a script, the box shows and submits ISO dates.

  The calendar is Gregorian. `show-week-numbers` follows ISO 8601 in every locale: a row has the
  number of its Thursday's week.

  ## With a time

      <.date_picker field={@form[:due_at]} label="Due" type="utc_datetime" time-zone="Europe/Berlin" />

  `type` is the field's Ecto type. The box then takes a time after the date, such as `14:30` or
  `2:30 pm`, and the calendar has a list of times under it and stays open after a pick. Another day
  keeps the time on the clock. A value that the user has not edited goes back as it came.

  | `type` | Shows | Submits |
  |---|---|---|
  | `"naive_datetime"` | The time as it is | `"2026-04-03T14:30:00"` |
  | `"utc_datetime"` | The time in `time-zone`, or else in the browser's, and that zone's name | `"2026-04-03T12:30:00Z"` |

  The server needs no time zone database. A typed time that the clocks skip is refused. One that they
  show twice is in the list twice, and the box shows its offset. Typed with no offset, it keeps the one
  that the value had, or is the first.

  `min`, `max` and `presets` may be datetimes, and keep their time and offset. With no offset, they are
  in UTC, as for Ecto.

  With `type="date"`, a `DateTime` or `NaiveDateTime` keeps its unseen time when the user picks
  another day. A `DateTime` shows its date in `time-zone`, or else at its own offset.

  ## Typed and pasted text

  Text is read whole, or refused with a message that names the cause. Words may be the locale's or
  English, and digits those of any script.

  | Kind | Examples |
  |---|---|
  | A date | `4/3/26`, `04032026`, `Fri, April 3rd, 2026`, and `4/3` for a day of this year |
  | A time | `14:30`, `14h30`, `2:30 pm`, `8 in the evening`, `noon`, and `midnight` for a day's start |
  | A timestamp | ISO 8601, and those of Elixir, Postgres, Apache, JavaScript and mail |
  | A zone | `Z`, `+02:00`, `GMT+2`, `Europe/Berlin`, `CEST`, and the names of the picker's own zone |

  - A weekday must be the date's. A year of two digits is at most 20 years ahead.
  - A time with a zone moves to the picker's clocks. A `"naive_datetime"` has none unless it is given
    a `time-zone`, and refuses such text.
  - An abbreviation that several zones share, such as `CST` or `IST`, counts only in a picker of one
    of them. One that is out of season, such as `EST` in July, is refused.
  - A date with no time keeps the value's. If the clocks skip that time, it moves on with them.
  - Seconds are kept even where they do not show. A fraction of a second is dropped.
  - With `type="date"`, text may have a time, and gives its day. That is the day in `time-zone` if both
    the text and the picker have a zone.
  - A Thai year of four digits is converted. Years of other calendars are refused.

  ## A range in two fields

      <.date_picker field={@form[:starts_on]} end-field={@form[:ends_on]} label="Stay" />

  Each end is submitted under its own name, and either may be empty unless it is `required`. The
  errors of both show under the control. The form's `phx-change` has the first end that changed as
  its `_target`. Here, and in a range with times, an end before the start blocks the submit; the ends
  of any other range swap.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-value-changed` | `value`: an ISO date, with its time if it has one, or `nil`, or a list of them |
  | `on-open`, `on-close` | `open` |
  | `on-visible-range-changed` | `start`, `end` |
  | `on-focus-changed` | `focusedValue` |
  | `on-view-changed` | `view` |

  ## Commands

  `open`, `close`, `toggle`, `focus`, `select_today`, `clear_value`, `go_to_next`, `go_to_prev`;
  `set_value` and `set_focused_value` with `value`; `set_view` with `view`; `focus_month` with
  `month`; and `focus_year` with `year`.

  ## Keys

  | Key | Action |
  |---|---|
  | Down | In the input, opens the calendar. |
  | Arrows | Moves by a day or a week. |
  | Page Up, Page Down | Moves by a month. With Shift, by a year. |
  | Home, End | Goes to the first or last day of the month. |
  | Enter, Space | Picks the focused day. |
  | Escape | Closes the calendar. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.{Param, TwoFields}

  @types ~w(date naive_datetime utc_datetime)
  @modes ~w(single multiple range)
  @views ~w(day month year)
  @dates [:"default-focused-value", :unavailable]
  @labels %{
    trigger: "Open the calendar",
    calendar: "Calendar",
    previous: "Previous",
    next: "Next",
    clear: "Clear",
    end: "End date",
    time: "Time",
    start_time: "Start time",
    end_time: "End time",
    week: "Wk"
  }

  @doc "Renders the control, with its label, description and errors."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :"end-field", Phoenix.HTML.FormField, default: nil, doc: "Makes it a range in two fields."
  attr :id, :string, default: nil
  attr :name, :string, default: nil
  attr :"end-name", :string, default: nil, doc: "As `end-field`, with both ends in `value`."
  attr :value, :any, default: nil, doc: "Applies when it changes, and after a submit."
  attr :"default-value", :any, default: nil, doc: "Read once."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :placeholder, :string, default: nil
  attr :"selection-mode", :string, default: "single", values: @modes
  attr :type, :string, default: "date", values: @types, doc: "The last two have a time of day."
  attr :granularity, :string, default: "minute", values: ~w(minute second)
  attr :"hour-cycle", :integer, default: nil, doc: "12 or 24. Defaults to the locale's."
  attr :"time-step", :integer, default: 15, doc: "The minutes between the times in the list."

  attr :"default-time", :any,
    default: nil,
    doc: "The `Time` of a first pick, or one for each end of a range. Defaults to midnight."

  attr :min, :any,
    default: nil,
    doc: "A date or a datetime, or its ISO text. Its time counts if `type` has one."

  attr :max, :any, default: nil
  attr :unavailable, :any, default: nil, doc: "A list or a range of dates that cannot be picked."
  attr :"unavailable-weekdays", :list, default: [], doc: "From 1 for Monday to 7 for Sunday."
  attr :"max-selected-dates", :integer, default: nil
  attr :presets, :list, default: [], doc: "Pairs of a label and a date, datetime or range."
  attr :inline, :boolean, default: false, doc: "Shows the calendar in place of the input."
  attr :clearable, :boolean, default: false, doc: "Adds a button that empties it."
  attr :open, :boolean, default: false, doc: "Opens or closes the calendar when it changes."
  attr :"default-open", :boolean, default: false, doc: "Read once."
  attr :"close-on-select", :boolean, default: true
  attr :"open-on-click", :boolean, default: false, doc: "A click in the input opens the calendar."
  attr :"num-of-months", :integer, default: 1
  attr :"fixed-weeks", :boolean, default: false, doc: "Always shows six weeks."
  attr :"show-week-numbers", :boolean, default: false

  attr :"week-label", :string,
    default: "Week %{number}",
    doc: "What screen readers call a week's number."

  attr :"outside-day-selectable", :boolean, default: false

  attr :"start-of-week", :integer,
    default: nil,
    doc: "From 0 for Sunday. Defaults to the locale's."

  attr :"default-focused-value", :any, default: nil, doc: "Where an empty calendar opens."
  attr :"default-view", :string, default: nil, values: [nil | @views]
  attr :"min-view", :string, default: "day", values: @views, doc: ~s(`"month"` picks months.)
  attr :"max-view", :string, default: "year", values: @views
  attr :locale, :string, default: nil, doc: "Defaults to the app's, or the page's `lang`."

  attr :"time-zone", :string,
    default: nil,
    doc: "An IANA name. Decides how a `DateTime` shows, and what today is."

  attr :labels, :map,
    default: %{},
    doc:
      "Replaces any of: #{@labels |> Map.keys() |> Enum.sort() |> Enum.map_join(", ", &"`#{&1}`")}."

  attr :"unreadable-text", :string, default: "Enter a valid date."
  attr :"min-text", :string, default: "Enter %{min} or later."
  attr :"max-text", :string, default: "Enter %{max} or earlier."
  attr :"unavailable-text", :string, default: "This date is not available."
  attr :"incomplete-text", :string, default: "Enter both dates.", doc: "For half a range."
  attr :"time-text", :string, default: "Enter a valid time."
  attr :"skipped-text", :string, default: "The clocks skip this time on that day."
  attr :"ambiguous-text", :string, default: "This can be read in more than one way."
  attr :"weekday-text", :string, default: "This date falls on another weekday."
  attr :"calendar-text", :string, default: "Enter a Gregorian year, in four digits."

  attr :"zone-text", :string,
    default: "This time zone is not clear. Enter an offset, such as +02:00."

  attr :"zoned-text", :string, default: "Enter the time without a time zone."
  attr :"invalid-text", :string, default: nil, doc: "One message in place of all those."
  attr :autocomplete, :string, default: "off"
  attr :size, :string, default: "default", values: ~w(default sm lg), doc: "As for a button."
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"aria-label", :string, default: nil, doc: "Names a control that has no label."
  attr :"on-value-changed", :any, default: nil
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :"on-visible-range-changed", :any, default: nil
  attr :"on-focus-changed", :any, default: nil
  attr :"on-view-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def date_picker(assigns) do
    assigns =
      assigns
      |> check_attrs!(
        type: @types,
        granularity: ~w(minute second),
        "hour-cycle": [12, 24],
        "time-step": 1..720,
        "selection-mode": @modes,
        "default-view": @views,
        "min-view": @views,
        "max-view": @views,
        "num-of-months": 1..12,
        "start-of-week": 0..6
      )
      |> TwoFields.assign_ends()
      |> assign_mode()
      |> assign_field()
      |> assign_size()
      |> assign_times()
      |> assign_dates()
      |> derive(
        box_name: if(!@inline, do: box_name(@name, @mode, @pair)),
        end_box_name: if(@pair and !@inline, do: assigns[:"end-name"], else: @box_name),
        weeks: assigns[:"show-week-numbers"]
      )
      |> translate(~w(
        week-label unreadable-text min-text max-text unavailable-text incomplete-text time-text
        skipped-text ambiguous-text weekday-text calendar-text zone-text zoned-text
      )a)
      |> translate(labels: @labels)
      |> translate_script()
      |> wire(:date_picker, ~w(
        value default-value min max default-focused-value unavailable unavailable-weekdays
        placeholder max-selected-dates start-of-week default-view min-view max-view locale time-zone
        controlled selection-mode inline open default-open close-on-select open-on-click
        num-of-months fixed-weeks week-label outside-day-selectable autocomplete disabled readonly
        invalid language type granularity hour-cycle time-step default-time
      )a, pair: false)

    ~H"""
    <div
      id={@id}
      class={["salad-date-picker-root", @class]}
      phx-hook="SaladUI"
      data-component="date-picker"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} for={!@inline && "#{@id}-input"} data-part="label" />
      <.field_inputs
        name={if !@box_name, do: @name}
        data-name={@box_name}
        value={@dates}
        multiple={@mode != "single" and !@pair}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <.field_inputs
        :if={@pair}
        name={if !@end_box_name, do: assigns[:"end-name"]}
        data-name={@end_box_name}
        data-field-end
        value={Enum.at(@dates, 1, "")}
        required={@required}
        disabled={@disabled}
        {@input_attrs}
      />
      <div :if={!@inline} class="salad-date-picker-control" data-part="control" data-timed={@timed}>
        <input
          id={"#{@id}-input"}
          class="salad-date-picker-input"
          data-part="input"
          data-field-text={@box_name != nil}
          name={@box_name}
          form={@box_name && @input_attrs[:form]}
          required={@box_name && @required}
          type="text"
          autocomplete={@autocomplete}
          value={if @mode == "range", do: List.first(@dates), else: Enum.join(@dates, "; ")}
          placeholder={@placeholder}
          disabled={@disabled}
          readonly={@readonly}
          aria-label={assigns[:"aria-label"]}
          aria-required={@required && "true"}
          aria-invalid={@invalid && "true"}
          aria-describedby={@describedby}
        />
        <span :if={@mode == "range"} class="salad-date-picker-dash" aria-hidden="true">–</span>
        <input
          :if={@mode == "range"}
          id={"#{@id}-end"}
          class="salad-date-picker-input"
          data-part="input"
          data-field-text={@end_box_name != nil}
          name={if @pair or TwoFields.submits_end?(@dates), do: @end_box_name}
          form={@end_box_name && @input_attrs[:form]}
          required={@end_box_name && @required}
          type="text"
          autocomplete={@autocomplete}
          value={Enum.at(@dates, 1)}
          placeholder={@placeholder}
          disabled={@disabled}
          readonly={@readonly}
          aria-label={@labels.end}
          aria-describedby={@describedby}
        />
        <span :if={@type == "utc_datetime"} class="salad-date-picker-zone" data-part="zone"></span>
        <button
          :if={@clearable}
          type="button"
          class="salad-date-picker-clear-trigger"
          data-part="clear-trigger"
          aria-label={@labels.clear}
          hidden={@dates == []}
          disabled={@disabled}
        ></button>
        <button
          type="button"
          class="salad-date-picker-trigger"
          data-part="trigger"
          aria-haspopup="dialog"
          aria-expanded="false"
          aria-label={@labels.trigger}
          disabled={@disabled}
        ></button>
      </div>
      <%= if @inline do %>
        {calendar(assigns)}
      <% else %>
        <div
          id={"#{@id}-popup"}
          data-part="positioner"
          data-position={position("bottom", "start")}
          hidden
        >
          {calendar(assigns)}
        </div>
      <% end %>
      <p
        class="salad-field-errors"
        data-part="hint"
        data-unreadable-text={!assigns[:"invalid-text"] && assigns[:"unreadable-text"]}
        data-min-text={!assigns[:"invalid-text"] && assigns[:"min-text"]}
        data-max-text={!assigns[:"invalid-text"] && assigns[:"max-text"]}
        data-unavailable-text={!assigns[:"invalid-text"] && assigns[:"unavailable-text"]}
        data-incomplete-text={!assigns[:"invalid-text"] && assigns[:"incomplete-text"]}
        data-time-text={!assigns[:"invalid-text"] && assigns[:"time-text"]}
        data-skipped-text={@timed && !assigns[:"invalid-text"] && assigns[:"skipped-text"]}
        data-ambiguous-text={!assigns[:"invalid-text"] && assigns[:"ambiguous-text"]}
        data-weekday-text={!assigns[:"invalid-text"] && assigns[:"weekday-text"]}
        data-calendar-text={!assigns[:"invalid-text"] && assigns[:"calendar-text"]}
        data-zone-text={!assigns[:"invalid-text"] && assigns[:"zone-text"]}
        data-zoned-text={@timed && !assigns[:"invalid-text"] && assigns[:"zoned-text"]}
        role="alert"
        hidden
      >
        {assigns[:"invalid-text"] || assigns[:"unreadable-text"]}
      </p>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  # The browser fills in the templates, since only it knows the user's locale and today's date.
  # Patches do not reach them, so templates with week numbers come under another id.
  defp calendar(assigns) do
    ~H"""
    <div
      class="salad-date-picker-content"
      data-part="content"
      role="group"
      aria-label={(@inline && @label) || @labels.calendar}
      aria-describedby={@inline && @describedby}
    >
      <div id={if @weeks, do: "#{@id}-weeks", else: "#{@id}-calendar"} phx-update="ignore">
        <div class="salad-date-picker-view-control">
          <button
            type="button"
            class="salad-date-picker-prev-trigger"
            data-part="prev-trigger"
            aria-label={@labels.previous}
          ></button>
          <button
            type="button"
            class="salad-date-picker-view-trigger"
            data-part="view-trigger"
            aria-live="polite"
          ></button>
          <button
            type="button"
            class="salad-date-picker-next-trigger"
            data-part="next-trigger"
            aria-label={@labels.next}
          ></button>
        </div>
        <div class="salad-date-picker-tables" data-part="tables">
          <template>
            <.grid labels={@labels} weeks={@weeks} />
          </template>
        </div>
      </div>
      <div
        :if={@times != []}
        id={"#{@id}-times-#{length(@times)}"}
        class="salad-date-picker-times"
        phx-update="ignore"
      >
        <label :for={time <- @times} class="salad-date-picker-time">
          {@labels[time]}
          <select class="salad-date-picker-time-list" data-part="time-list"></select>
        </label>
      </div>
      <div :if={@presets != []} class="salad-date-picker-presets">
        <button
          :for={{label, value} <- @presets}
          type="button"
          class="salad-date-picker-preset-trigger"
          data-part="preset-trigger"
          data-value={value}
        >{label}</button>
      </div>
    </div>
    """
  end

  defp grid(assigns) do
    ~H"""
    <table class="salad-date-picker-table" data-part="table">
      <thead aria-hidden="true">
        <tr data-part="weekdays">
          <th :if={@weeks} class="salad-date-picker-week-header" data-part="week-header">
            {@labels.week}
          </th>
          <template>
            <th class="salad-date-picker-table-header" data-part="table-header"></th>
          </template>
        </tr>
      </thead>
      <tbody data-part="table-body">
        <template>
          <tr data-part="table-row">
            <th :if={@weeks} class="salad-date-picker-week-number" data-part="week-number"></th>
            <template>
              <td class="salad-date-picker-table-cell" data-part="table-cell">
                <button
                  type="button"
                  class="salad-date-picker-table-cell-trigger"
                  data-part="table-cell-trigger"
                ></button>
              </td>
            </template>
          </tr>
        </template>
      </tbody>
    </table>
    """
  end

  defp assign_mode(assigns) do
    if assigns[:"selection-mode"] == "multiple" and
         (assigns[:"end-name"] != nil or assigns.type != "date") do
      raise ArgumentError,
            ~s(a date_picker with selection-mode="multiple" takes no time of day and no end-field)
    end

    derive(assigns,
      pair: assigns[:"end-name"] != nil,
      mode: if(@pair, do: "range", else: assigns[:"selection-mode"]),
      "selection-mode": @mode
    )
  end

  defp assign_times(assigns) do
    derive(assigns,
      timed: @type != "date",
      times: if(@timed, do: time_lists(@mode), else: []),
      "default-time": default_times!(assigns[:"default-time"]),
      # With no time of day, a moment's time still decides its day in the `time-zone`.
      exact: @timed or assigns[:"time-zone"] != nil,
      min: limit!(:min, @min, @exact),
      max: limit!(:max, @max, @exact),
      presets: for({label, dates} <- @presets, do: {label, preset(dates, @exact)})
    )
  end

  defp assign_dates(assigns) do
    @dates
    |> Enum.reduce(assigns, &Map.put(&2, &1, dates!(&1, &2[&1])))
    |> derive(
      value: read_dates(@value, @mode),
      "default-value": read_dates(assigns[:"default-value"], @mode),
      dates: List.wrap(with "" <- @value || assigns[:"default-value"], do: nil)
    )
  end

  defp time_lists("range"), do: [:start_time, :end_time]
  defp time_lists(_mode), do: [:time]

  defp default_times!(none) when none in [nil, []], do: nil
  defp default_times!(times), do: Enum.map(List.wrap(times), &Param.time!(&1, :"default-time"))

  defp limit!(key, limit, true), do: moment(limit) || dates!(key, limit)
  defp limit!(key, limit, false), do: dates!(key, limit)

  defp preset(dates, true) when is_list(dates), do: Enum.map_join(dates, "/", &preset(&1, true))
  defp preset(dates, true), do: moment(dates) || preset(dates, false)
  defp preset(dates, false), do: dates |> iso() |> List.wrap() |> Enum.join("/")

  # The ISO text of a date with a time that exists. The seconds may be left out.
  defp moment(value) do
    text = Param.date(value)
    with_seconds = String.replace(text, ~r/\A.{16}(?!:)/, "\\0:00")
    if match?({:ok, _moment}, NaiveDateTime.from_iso8601(with_seconds)), do: text
  end

  # Until the script runs, the boxes are the field. One box cannot submit several dates.
  defp box_name(_name, "multiple", _pair?), do: nil
  defp box_name(name, "range", false), do: list_name(name)
  defp box_name(name, _mode, _pair?), do: name

  defp read_dates(nil, _mode), do: nil

  defp read_dates(%Date.Range{first: first, last: last}, mode),
    do: read_dates([first, last], mode)

  defp read_dates(values, mode) when is_list(values) do
    dates = Enum.map(Param.list(values), &Param.date/1)

    # An end of a range keeps its place while the other is missing.
    if mode == "range" and Enum.any?(dates, &(&1 != "")),
      do: Enum.take(dates, 2),
      else: Enum.reject(dates, &(&1 == ""))
  end

  defp read_dates(value, _mode), do: Param.date(value)

  defp iso(%Date.Range{first: first, last: last}), do: iso([first, last])
  defp iso(%{year: _, month: _, day: _} = date), do: Date.to_iso8601(date)
  defp iso(dates) when is_list(dates), do: Enum.map(dates, &iso/1)
  defp iso(other), do: other

  defp dates!(_key, nil), do: nil

  defp dates!(:unavailable, dates) when is_list(dates) or is_struct(dates, Date.Range),
    do: Enum.map(dates, &date!(:unavailable, &1))

  defp dates!(:unavailable, date), do: [date!(:unavailable, date)]
  defp dates!(key, date), do: date!(key, date)

  defp date!(key, date) do
    text = iso(date)

    if is_binary(text) and match?({:ok, _}, Date.from_iso8601(text)),
      do: text,
      else: raise(ArgumentError, "expected the attr #{key} to be a date, got: #{inspect(date)}")
  end
end
