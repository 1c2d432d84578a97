defmodule SaladUI.DataTable do
  @moduledoc """
  A list that can be sorted, searched, filtered and paged, with all of that in the URL.

      <.data_table id="users" label="Users" rows={@users} meta={@meta} path="/users" search={:name}>
        <:col label="Name" field={:name} sortable />
        <:col :let={user} label="Role" field={:role} filter="choices" options={~w(admin guest)}>
          <.badge>{user.role}</.badge>
        </:col>
        <:bulk_action on-select="delete" confirm="Delete these users?">Delete</:bulk_action>
      </.data_table>

  The params are Flop's, and `meta` is a `Flop.Meta`. The table changes the URL by itself, so all
  that the LiveView does is load the rows:

      def handle_params(params, _uri, socket) do
        {users, meta} = SaladUI.Listing.Query.run(User, params, for: User)
        {:noreply, assign(socket, users: users, meta: meta)}
      end

  For a plain list, `SaladUI.Listing.run/3` takes Flop's place. The guide [Data tables](data-table.md)
  has the schema, the kinds of filter, and a bulk action's handler.

  ## Selection

  With a `:bulk_action` or `on-selection-changed`, rows have checkboxes. A selection belongs to the
  list that it was made in, which is `path` with its params, and the filters. It stays through
  sorting, paging, `loading` and reconnects. Another list starts with none.

  ## Events

  | Attr | Payload |
  |---|---|
  | A bulk action's `on-select`, `on-selection-changed` | `count` and `ids`, as strings. For all that match: `count`, `all: true`, `except` and `filters` |
  | `on-load-more` | |

  ## Commands

  `select_all`, `clear_selection`, `set_selection` and `deleted`, the last two with `ids`; `focus`.

  ## Keys

  | Key | Action |
  |---|---|
  | Space | On a checkbox, selects the row. With Shift, or a Shift-click, all rows up to it. |
  | Escape | Clears the selection. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.{DropdownMenu, TableFooter, TableQuery, TableToolbar}

  @doc "Renders the table, with its toolbar and its pages."
  attr :id, :string, required: true
  attr :label, :string, required: true, doc: "What screen readers call the table."
  attr :rows, :any, required: true, doc: "A list or a stream. Either way, slots get the item."
  attr :meta, :map, default: nil, doc: "A `Flop.Meta` or a `SaladUI.Listing`."
  attr :path, :string, default: nil, doc: "The page's path, with any params that choose the list."
  attr :search, :atom, default: nil, doc: "The field that the search box filters by."
  attr :"search-label", :string, default: "Search"
  attr :"page-sizes", :list, default: [], doc: "Lets the user choose among these."
  attr :"time-zone", :string, default: nil, doc: "Of a `datetime` filter's days. UTC by default."
  attr :"row-key", :any, default: nil, doc: "A function from a row to its key, if not its `id`."
  attr :"row-navigate", :any, default: nil, doc: "A function from a row to the path it links to."
  attr :"row-patch", :any, default: nil, doc: "Likewise."
  attr :"sticky-header", :boolean, default: false, doc: "The rows scroll in a box of their own."
  attr :loading, :boolean, default: false
  attr :"on-load-more", :any, default: nil, doc: "Sent at the last row, in place of pages."
  attr :"on-selection-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global

  slot :col, required: true do
    attr :label, :string, required: true
    attr :field, :atom, doc: "What it is sorted and filtered by, and shows if it has no content."
    attr :sortable, :boolean
    attr :filter, :string, values: ~w(text choices number date datetime)
    attr :options, :any, doc: "For `choices`, as for a native select."
    attr :hideable, :boolean, doc: "Lists it under Columns. The browser remembers the choice."
    attr :hidden, :boolean, doc: "With `hideable`, it starts hidden."
    attr :wide, :boolean, doc: "Leaves it out where the table is narrow, as on a phone."
    attr :align, :string, values: ~w(start end)
    attr :class, :any, doc: "For its cells and its heading."
  end

  slot :action, doc: "Buttons at the end of each row."

  slot :menu,
    doc:
      "Items of `SaladUI.Menu`, for one menu that all rows share. Their events get the row's `id`."

  slot :bulk_action, doc: "A button that acts on the selection." do
    attr :"on-select", :any, required: true
    attr :confirm, :string, doc: "A question to ask first."
    attr :variant, :string, doc: "The button's. Defaults to `outline`."
  end

  slot :toolbar, doc: "Goes at the end of the toolbar."
  slot :empty, doc: "Shown when there are no rows."

  def data_table(assigns) do
    Enum.each(assigns.col, &check_column!(&1, assigns.meta))

    assigns =
      assigns
      |> translate([:"search-label"])
      |> translate_script([
        {"%{count} selected", "%{count} selected"},
        {"%{count} not on this page", "%{count} not on this page"},
        {"Select all %{count}", "Select all %{count}"},
        {"%{count} row has left this page, and is no longer selected.",
         "%{count} rows have left this page, and are no longer selected."},
        "The list has changed, so nothing was done."
      ])
      |> derive(
        query: TableQuery.new(@meta, @path),
        selectable: @bulk_action != [] or assigns[:"on-selection-changed"] != nil,
        filters: @query.filters,
        total: @query.total,
        more: assigns[:"on-load-more"],
        more_target: @rest[:"phx-target"] || owner_of(@id),
        view: view(@query, @meta),
        # When this changes, the rows start at the top. A page that is loaded below them does not.
        results: :erlang.phash2({@query.filters, @query.order, !@more && @view}),
        actions_label: t("Actions")
      )
      |> wire(:data_table, ~w(path total view results translated language)a, filters: [])

    ~H"""
    <div
      id={@id}
      class={["salad-data-table-root", @class]}
      phx-hook="SaladUI"
      data-component="data-table"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <div class="salad-data-table-toolbar">
        <TableToolbar.filter_form
          :if={@search || assigns[:"page-sizes"] != [] || Enum.any?(@col, & &1[:filter])}
          id={@id}
          query={@query}
          search={@search}
          placeholder={assigns[:"search-label"]}
          columns={@col}
          zone={assigns[:"time-zone"]}
          sized={assigns[:"page-sizes"] != []}
        />
        <TableToolbar.column_choice :if={Enum.any?(@col, & &1[:hideable])} id={@id} columns={@col} />
        {render_slot(@toolbar)}
      </div>
      <div
        class="salad-data-table-frame"
        data-part="frame"
        data-sticky={assigns[:"sticky-header"]}
        role="region"
        aria-label={@label}
        tabindex="0"
      >
        <table
          class="salad-table"
          data-part="table"
          aria-label={@label}
          aria-busy={@loading && "true"}
        >
          <thead class="salad-data-table-header">
            <tr class="salad-table-row">
              <td :if={@selectable} class="salad-table-head salad-data-table-box">
                <input
                  type="checkbox"
                  class="salad-checkbox"
                  data-part="page-box"
                  aria-label={t("Select this page")}
                  autocomplete="off"
                />
              </td>
              <.heading :for={col <- @col} col={col} query={@query} />
              <th :if={@action != [] or @menu != []} class="salad-table-head" scope="col">
                <span class="salad-data-table-unseen">{@actions_label}</span>
              </th>
            </tr>
          </thead>
          {body(assigns)}
        </table>
        <div class="salad-data-table-empty">
          <%= cond do %>
            <% @loading -> %>
              <SaladUI.Skeleton.skeleton :for={_line <- 1..5} />
            <% @empty != [] -> %>
              {render_slot(@empty)}
            <% true -> %>
              <p>{t("No results")}</p>
          <% end %>
        </div>
      </div>
      <DropdownMenu.dropdown_menu
        :if={@menu != []}
        id={"#{@id}-menu"}
        class="salad-data-table-menu"
        phx-target={@rest[:"phx-target"]}
      >
        <DropdownMenu.dropdown_menu_content align="end" aria-label={@actions_label}>
          {render_slot(@menu)}
        </DropdownMenu.dropdown_menu_content>
      </DropdownMenu.dropdown_menu>
      <.selection_bar :if={@selectable} actions={@bulk_action} />
      <TableFooter.footer
        :if={@meta}
        id={@id}
        label={@label}
        query={@query}
        sizes={assigns[:"page-sizes"]}
        more={@more}
        target={@more_target}
      />
    </div>
    """
  end

  # A row and its cells are not components, since a table may have thousands.
  defp body(assigns) do
    assigns =
      derive(assigns,
        first: List.first(@col),
        get_key: assigns[:"row-key"] || (&Map.fetch!(&1, :id)),
        link: link_of(assigns[:"row-navigate"], assigns[:"row-patch"]),
        row_label: t("Select row")
      )

    ~H"""
    <tbody
      id={"#{@id}-rows"}
      class="salad-data-table-body"
      phx-update={is_struct(@rows, Phoenix.LiveView.LiveStream) && "stream"}
      phx-viewport-bottom={@query.next && @more}
      phx-target={@more && @more_target}
    >
      <tr
        :for={row <- @rows}
        id={dom_id(row, @id, @get_key)}
        class="salad-table-row"
        data-key={@get_key.(item(row))}
      >
        <td :if={@selectable} class="salad-table-cell salad-data-table-box">
          <input
            type="checkbox"
            class="salad-checkbox"
            data-part="row-box"
            aria-label={@row_label}
            aria-describedby={"#{dom_id(row, @id, @get_key)}-name"}
            autocomplete="off"
          />
        </td>
        <th
          id={"#{dom_id(row, @id, @get_key)}-name"}
          class={["salad-table-cell" | classes_of(@first)]}
          scope="row"
        >
          <%= if @link do %>
            <.link class="salad-data-table-link" data-part="row-link" {@link.(item(row))}>
              {if @first.inner_block, do: render_slot(@first, item(row)), else: plain(@first, row)}
            </.link>
          <% else %>
            {if @first.inner_block, do: render_slot(@first, item(row)), else: plain(@first, row)}
          <% end %>
        </th>
        <td :for={col <- tl(@col)} class={["salad-table-cell" | classes_of(col)]}>
          {if col.inner_block, do: render_slot(col, item(row)), else: plain(col, row)}
        </td>
        <td :if={@action != [] or @menu != []} class="salad-table-cell salad-data-table-actions">
          {render_slot(@action, item(row))}
          <button
            :if={@menu != []}
            type="button"
            class="salad-data-table-more"
            data-part="menu-trigger"
            aria-label={@actions_label}
            aria-haspopup="menu"
          ></button>
        </td>
      </tr>
    </tbody>
    """
  end

  defp heading(%{col: col} = assigns) do
    assigns =
      assign(assigns, direction: col[:sortable] && TableQuery.direction(assigns.query, col.field))

    ~H"""
    <th
      class={["salad-table-head" | classes_of(@col)]}
      scope="col"
      data-column={@col[:hideable] && (@col[:field] || @col.label)}
      aria-sort={@direction && "#{@direction}ending"}
    >
      <.link
        :if={@col[:sortable]}
        class="salad-data-table-sort"
        patch={TableQuery.sort_url(@query, @col.field)}
      >
        {@col.label}
      </.link>
      {if !@col[:sortable], do: @col.label}
    </th>
    """
  end

  defp selection_bar(assigns) do
    ~H"""
    <p class="salad-data-table-unseen" data-part="count" role="status"></p>
    <p class="salad-data-table-note" data-part="note" role="status"></p>
    <div class="salad-data-table-bar" data-part="bar" role="group" aria-label={t("Selection")}>
      <span class="salad-data-table-count" data-part="count" aria-hidden="true"></span>
      <span class="salad-data-table-elsewhere" data-part="elsewhere"></span>
      <SaladUI.Button.button type="button" variant="link" size="sm" data-part="all-trigger" hidden>
        {t("Select all")}
      </SaladUI.Button.button>
      <SaladUI.Button.button
        :for={action <- @actions}
        type="button"
        variant={action[:variant] || "outline"}
        size="sm"
        data-part="bulk-trigger"
        data-confirm={action[:confirm]}
        data-event-mappings={json(add_event_mapping(action, "select", :"on-select"))}
      >
        {render_slot(action)}
      </SaladUI.Button.button>
      <button
        type="button"
        class="salad-button salad-button--ghost salad-data-table-clear"
        data-part="clear-trigger"
        aria-label={t("Clear selection")}
      ></button>
    </div>
    """
  end

  # While this stays the same, a row that leaves the page has not just been paged or sorted away.
  defp view(query, meta) do
    cursors = meta && Map.take(meta.flop, [:after, :before])
    :erlang.phash2({query.order, query.page, query.size, cursors})
  end

  defp plain(col, row), do: col[:field] && Map.get(item(row), col.field)

  defp link_of(navigate, _patch) when is_function(navigate), do: &[navigate: navigate.(&1)]
  defp link_of(_navigate, patch) when is_function(patch), do: &[patch: patch.(&1)]
  defp link_of(_navigate, _patch), do: nil

  defp item({dom_id, item}) when is_binary(dom_id), do: item
  defp item(item), do: item

  defp dom_id({dom_id, _item}, _table, _get_key) when is_binary(dom_id), do: dom_id

  defp dom_id(item, table, get_key),
    do: "#{table}-row-#{URI.encode_www_form("#{get_key.(item)}")}"

  defp classes_of(col) do
    [
      col[:align] == "end" && "salad-data-table-end",
      col[:wide] && "salad-data-table-wide",
      col[:hideable] && col[:hidden] && "salad-data-table-hidden",
      col[:class]
    ]
  end

  defp check_column!(col, meta) do
    check_attrs!(col, filter: TableToolbar.kinds())

    if (col[:sortable] || col[:filter]) && !(col[:field] && meta) do
      raise ArgumentError,
            "to sort or filter by #{inspect(col.label)}, give the column a field and the table a meta"
    end
  end
end
