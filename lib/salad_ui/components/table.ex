defmodule SaladUI.Table do
  @moduledoc """
  Rows and columns of data, which may come from a stream.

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

  @doc "Renders the table, in a box that scrolls sideways when it is too wide."
  attr :"aria-label", :string, default: nil
  attr :"aria-describedby", :string, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def table(assigns) do
    ~H"""
    <div class="salad-table-container">
      <table
        class={["salad-table", @class]}
        aria-label={assigns[:"aria-label"]}
        aria-describedby={assigns[:"aria-describedby"]}
        {aria(@rest)}
      >
        {render_slot(@inner_block)}
      </table>
    </div>
    """
  end

  @doc "Holds the row of headings."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def table_header(assigns) do
    ~H"""
    <thead class={["salad-table-header", @class]} {aria(@rest)} phx-no-format>{render_slot(@inner_block)}</thead>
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
    <tfoot class={["salad-table-footer", @class]} {aria(@rest)} phx-no-format>{render_slot(@inner_block)}</tfoot>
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
    <caption class={["salad-table-caption", @class]} {aria(@rest)} phx-no-format>{render_slot(@inner_block)}</caption>
    """
  end
end
