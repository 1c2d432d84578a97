defmodule SaladUI.TableToolbar do
  @moduledoc false
  # A data table's search, filters and choice of columns. The first two are a GET form whose fields
  # are Flop's params, so the script only has to turn it into a URL.

  use Phoenix.Component

  import SaladUI.Button
  import SaladUI.DatePicker, only: [date_picker: 1]
  import SaladUI.Popover
  import SaladUI.Text

  alias SaladUI.Choices
  alias SaladUI.TableQuery

  @ops %{
    "text" => ["ilike"],
    "choices" => ["in"],
    "number" => [">=", "<="],
    "date" => [">=", "<="],
    "datetime" => [">=", "<="]
  }

  @day_ends %{">=" => "T00:00:00Z", "<=" => "T23:59:59.999999Z"}

  @spec kinds() :: [String.t()]
  def kinds, do: Map.keys(@ops)

  attr :id, :string, required: true
  attr :query, TableQuery, required: true
  attr :search, :atom, required: true
  attr :placeholder, :string, required: true
  attr :columns, :list, required: true
  attr :sized, :boolean, required: true, doc: "Whether another control gives the page size."

  def filter_form(%{query: query} = assigns) do
    search = assigns.search && field(query, assigns.search, "ilike_and", 0)
    filters = filters(query, assigns.columns)
    own = List.wrap(search) ++ Enum.flat_map(filters, & &1.fields)
    claimed? = fn filter -> Enum.any?(own, &(&1.field == filter.field and &1.op == filter.op)) end
    others = Enum.reject(query.filters, claimed?)

    size =
      if query.size && !assigns.sized, do: [{TableQuery.size_param(query), query.size}], else: []

    assigns =
      assign(assigns,
        search: search,
        filters: filters,
        own: own,
        hidden: TableQuery.kept_params(query) ++ TableQuery.filter_params(others, 100) ++ size,
        reset: others != query.filters && TableQuery.page_url(%{query | filters: others}, 1)
      )

    ~H"""
    <form
      id={"#{@id}-filters"}
      class="salad-data-table-filters"
      data-part="filters"
      action={@query.path}
    >
      <div hidden>
        <input :for={{name, value} <- @hidden} type="hidden" name={name} value={value} />
        <%= for field <- @own do %>
          <input type="hidden" name={"#{field.name}[field]"} value={field.field} />
          <input type="hidden" name={"#{field.name}[op]"} value={field.op} data-suffix={field.suffix} />
        <% end %>
      </div>
      <input
        :if={@search}
        id={"#{@id}-search"}
        type="search"
        class="salad-input salad-data-table-search"
        name={"#{@search.name}[value]"}
        value={@search.value}
        placeholder={@placeholder}
        aria-label={@placeholder}
        autocomplete="off"
      />
      <.popover :for={filter <- @filters} id={"#{@id}-filter-#{filter.field}"}>
        <.popover_trigger>
          <.button type="button" variant="outline" class="salad-data-table-filter">
            {filter.label}
            <span :if={filter.summary} class="salad-data-table-summary">{filter.summary}</span>
          </.button>
        </.popover_trigger>
        <.popover_content align="start" side-offset={4} class="salad-data-table-panel">
          <.controls
            id={"#{@id}-filter-#{filter.field}"}
            {Map.take(filter, ~w(kind label fields choices)a)}
          />
          <.button size="sm" class="salad-data-table-apply">{t("Apply")}</.button>
        </.popover_content>
      </.popover>
      <.button :if={@reset} variant="ghost" patch={@reset}>{t("Clear filters")}</.button>
    </form>
    """
  end

  attr :id, :string, required: true
  attr :columns, :list, required: true

  def column_choice(assigns) do
    ~H"""
    <.popover id={"#{@id}-columns"}>
      <.popover_trigger>
        <.button type="button" variant="outline" class="salad-data-table-filter">
          {t("Columns")}
        </.button>
      </.popover_trigger>
      <.popover_content align="end" side-offset={4} class="salad-data-table-panel">
        <label :for={column <- @columns} :if={column[:hideable]} class="salad-choice">
          <input
            type="checkbox"
            class="salad-checkbox"
            data-shows={column[:field] || column.label}
            checked={!column[:hidden]}
          />
          {column.label}
        </label>
      </.popover_content>
    </.popover>
    """
  end

  defp controls(%{kind: "text"} = assigns) do
    ~H"""
    <input
      :for={field <- @fields}
      id={"#{@id}-text"}
      class="salad-input"
      name={"#{field.name}[value]"}
      value={field.value}
      aria-label={@label}
      autocomplete="off"
    />
    """
  end

  defp controls(%{kind: "choices"} = assigns) do
    ~H"""
    <label :for={choice <- @choices} class="salad-choice">
      <input
        type="checkbox"
        class="salad-checkbox"
        name={"#{hd(@fields).name}[value][]"}
        value={choice.value}
        checked={choice.value in List.wrap(hd(@fields).value)}
        disabled={choice.disabled}
      />
      {choice.label}
    </label>
    """
  end

  defp controls(%{kind: "number"} = assigns) do
    ~H"""
    <label :for={field <- @fields} class="salad-data-table-bound">
      <span class="salad-field-label">{bound(field.op)}</span>
      <input
        type="number"
        step="any"
        class="salad-input"
        name={"#{field.name}[value]"}
        value={field.value}
      />
    </label>
    """
  end

  defp controls(assigns) do
    ~H"""
    <.date_picker
      :for={{field, index} <- Enum.with_index(@fields)}
      id={"#{@id}-#{index}"}
      name={"#{field.name}[value]"}
      value={field.value}
      label={bound(field.op)}
      clearable
    />
    """
  end

  defp bound(">="), do: t("From")
  defp bound("<="), do: t("To")

  # Each filter has two numbers to itself, and 0 is the search's.
  defp filters(query, columns) do
    for {column, index} <- Enum.with_index(Enum.filter(columns, & &1[:filter])) do
      fields =
        for {op, number} <- Enum.with_index(@ops[column.filter], 2 * index + 1),
            do: query |> field(column.field, op, number) |> by_day(column.filter)

      choices = column[:options] |> Choices.normalize() |> Choices.flatten()

      %{
        field: column.field,
        label: column.label,
        kind: column.filter,
        fields: fields,
        choices: choices,
        summary: summary(Enum.map(fields, & &1.value), choices)
      }
    end
  end

  defp field(query, field, op, number) do
    value = TableQuery.value(query, field, op)
    value = if is_list(value) and op != "in", do: Enum.join(value, " "), else: value
    %{name: "filters[#{number}]", field: to_string(field), op: op, value: value, suffix: nil}
  end

  defp by_day(field, "datetime"),
    do: %{
      field
      | value: field.value && String.slice(field.value, 0, 10),
        suffix: @day_ends[field.op]
    }

  defp by_day(field, _kind), do: field

  defp summary([nil], _choices), do: nil
  defp summary([[_, _, _ | _] = many], _choices), do: length(many)
  defp summary([chosen], choices), do: Choices.text(List.wrap(chosen), Choices.labels(choices))
  defp summary([nil, nil], _choices), do: nil
  defp summary([from, nil], _choices), do: "≥ #{from}"
  defp summary([nil, to], _choices), do: "≤ #{to}"
  defp summary([from, to], _choices), do: "#{from} – #{to}"
end
