defmodule SaladUI.Table do
  @moduledoc ~S"""
  Rows and columns of data, which may come from a stream.

      <.table id="users" rows={@streams.users}>
        <:col :let={{_id, user}} label="Name">{user.name}</:col>
        <:action :let={{_id, user}}><.link navigate={~p"/users/#{user.id}"}>Show</.link></:action>
      </.table>

  That is the `<.table>` of a generated Phoenix app. For full control, write out the parts:

      <.table aria-label="Users">
        <.table_header>
          <.table_row><.table_head>Name</.table_head></.table_row>
        </.table_header>
        <.table_body id="users" phx-update="stream">
          <.table_row :for={{id, user} <- @streams.users} id={id}>
            <.table_cell>{user.name}</.table_cell>
          </.table_row>
        </.table_body>
      </.table>

  `phx-viewport-top` and `phx-viewport-bottom` on the body follow the page's scrolling. For a table
  with a height of its own, put it in a `SaladUI.ScrollArea`.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text

  alias Phoenix.LiveView.LiveStream

  @doc "Renders the table, in a box that scrolls sideways when it is too wide."
  attr :id, :any, default: nil, doc: "With `rows`, it goes on the body. A stream needs one."
  attr :rows, :any, default: nil, doc: "A list or a stream, for `:col` and `:action`."
  attr :row_id, :any, default: nil, doc: "Gives a row's id. A stream has its own."
  attr :row_click, :any, default: nil, doc: "Gives the `phx-click` of a row's `:col` cells."
  attr :row_item, :any, default: &Function.identity/1, doc: "Gives what a row's slots receive."
  attr :"aria-label", :string, default: nil
  attr :"aria-describedby", :string, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, doc: "The parts. With `rows`, a caption or a footer."

  slot :col, doc: "A column of `rows`." do
    attr :label, :string
    attr :class, :any, doc: "For its heading and its cells."
  end

  slot :action, doc: "Links or buttons, which share the last column."

  def table(assigns) do
    ~H"""
    <div class="salad-table-container">
      <table
        id={!@rows && @id}
        class={["salad-table", @class]}
        aria-label={assigns[:"aria-label"]}
        aria-describedby={assigns[:"aria-describedby"]}
        {aria(@rest)}
      >
        {render_slot(@inner_block)}
        <.columns
          :if={@rows}
          id={@id}
          rows={@rows}
          row_id={@row_id}
          row_click={@row_click}
          row_item={@row_item}
          col={@col}
          action={@action}
        />
      </table>
    </div>
    """
  end

  defp columns(%{rows: %LiveStream{}, id: nil}),
    do: raise(ArgumentError, "a table whose rows are a stream needs the attr id")

  defp columns(%{rows: %LiveStream{}, row_id: nil} = assigns),
    do: columns(%{assigns | row_id: &elem(&1, 0)})

  defp columns(assigns) do
    ~H"""
    <thead class="salad-table-header">
      <tr class="salad-table-row">
        <th :for={col <- @col} class={["salad-table-head", col[:class]]} scope="col">
          {col[:label]}
        </th>
        <th :if={@action != []} class="salad-table-head salad-table-actions-head" scope="col">
          <span class="salad-table-actions-label">{t("Actions")}</span>
        </th>
      </tr>
    </thead>
    <tbody id={@id} class="salad-table-body" phx-update={is_struct(@rows, LiveStream) && "stream"}>
      <tr :for={row <- @rows} id={@row_id && @row_id.(row)} class="salad-table-row">
        <td
          :for={col <- @col}
          class={["salad-table-cell", col[:class]]}
          phx-click={@row_click && @row_click.(row)}
        >
          {render_slot(col, @row_item.(row))}
        </td>
        <td :if={@action != []} class="salad-table-cell">
          <div class="salad-table-actions">{render_slot(@action, @row_item.(row))}</div>
        </td>
      </tr>
    </tbody>
    """
  end

  @doc "Holds the row of headings."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def table_header(assigns) do
    ~H"""
    <thead class={["salad-table-header", @class]} {aria(@rest)}>{render_slot(@inner_block)}</thead>
    """
  end

  @doc "Holds the rows."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def table_body(assigns) do
    ~H"""
    <tbody class={["salad-table-body", @class]} {aria(@rest)}>{render_slot(@inner_block)}</tbody>
    """
  end

  @doc "Holds the totals."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(disabled form name value)
  slot :inner_block, required: true

  def table_footer(assigns) do
    ~H"""
    <tfoot class={["salad-table-footer", @class]} {aria(@rest)}>{render_slot(@inner_block)}</tfoot>
    """
  end

  @doc "Renders a row. `aria-selected` highlights it."
  attr :"aria-rowindex", :integer, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def table_row(assigns) do
    ~H"""
    <tr class={["salad-table-row", @class]} aria-rowindex={assigns[:"aria-rowindex"]} {aria(@rest)}>
      {render_slot(@inner_block)}
    </tr>
    """
  end

  @doc "Renders a heading."
  attr :scope, :string, default: "col"
  attr :"aria-sort", :string, default: nil, doc: "`ascending` and `descending` show an arrow."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(abbr colspan rowspan)
  slot :inner_block, required: true

  def table_head(assigns) do
    ~H"""
    <th
      class={["salad-table-head", @class]}
      scope={@scope}
      aria-sort={assigns[:"aria-sort"]}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </th>
    """
  end

  @doc "Renders a cell."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(colspan headers rowspan)
  slot :inner_block, required: true

  def table_cell(assigns) do
    ~H"""
    <td class={["salad-table-cell", @class]} {aria(@rest)}>{render_slot(@inner_block)}</td>
    """
  end

  @doc "Describes the table, below it."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def table_caption(assigns) do
    ~H"""
    <caption class={["salad-table-caption", @class]} {aria(@rest)}>
      {render_slot(@inner_block)}
    </caption>
    """
  end
end
