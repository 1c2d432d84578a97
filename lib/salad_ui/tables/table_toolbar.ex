defmodule SaladUI.TableToolbar do
  @moduledoc false
  # A data table's search, filters and choice of columns. The first two are a GET form whose fields
  # are Flop's params, so the script only has to turn it into a URL.

  use Phoenix.Component

  import SaladUI.Button
  import SaladUI.DatePicker, only: [date_picker: 1]
  import SaladUI.Popover
  import SaladUI.Text

  alias SaladUI.TableQuery
  alias SaladUI.Tables.Filters

  @spec kinds() :: [String.t()]
  def kinds, do: ~w(choices date datetime number text)

  attr :id, :string, required: true
  attr :query, TableQuery, required: true
  attr :search, :atom, required: true
  attr :placeholder, :string, required: true
  attr :columns, :list, required: true
  attr :sized, :boolean, required: true, doc: "Whether another control gives the page size."
  attr :zone, :string, default: nil, doc: "The time zone of a `datetime` filter's days."

  def filter_form(%{query: query} = assigns) do
    search = assigns.search && Filters.search(query, assigns.search)
    filters = Filters.columns(query, assigns.columns, assigns.zone)
    own = List.wrap(search) ++ Enum.flat_map(filters, & &1.fields)
    others = query.filters -- Enum.flat_map(own, & &1.shown)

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
      action={@query.path <> @query.fragment}
    >
      <div hidden>
        <input :for={{name, value} <- @hidden} type="hidden" name={name} value={value} />
        <%= for field <- @own do %>
          <input type="hidden" name={"#{field.name}[field]"} value={field.field} />
          <input type="hidden" name={"#{field.name}[op]"} value={field.op} data-suffix={field.suffix} />
          <input
            :for={{key, value} <- field.hidden}
            type="hidden"
            name={"#{field.name}[#{key}]"}
            value={value}
          />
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
end
