defmodule SaladUI.Models.TableLive do
  @moduledoc """
  Two boxes of mails in a data table, for the model in `assets/test/models/table`. A run's `stream`
  and `cursors` choose how it holds and pages them.
  """

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  alias SaladUI.Listing
  alias SaladUI.Twins.Runs

  @options [
    sortable: [:name, :id],
    filterable: [:kind],
    search: [:name],
    order: [asc: :id],
    page_size: 4
  ]

  def mount(%{"id" => id}, _session, socket) do
    if connected?(socket), do: Runs.merge(id, %{"view" => self()})
    {:ok, assign(socket, id: id, stream?: Runs.get(id)["stream"])}
  end

  def handle_params(params, _uri, socket),
    do: {:noreply, socket |> assign(params: params, box: params["box"]) |> load()}

  def handle_event("delete", selection, %{assigns: %{id: id} = assigns} = socket) do
    gone = for mail <- Listing.selected(mails(socket), selection, narrowing(assigns)), do: mail.id
    Runs.log(id, %{selection: selection, deleted: gone})
    Runs.merge(id, %{"mails" => Enum.reject(Runs.get(id)["mails"], &(&1["id"] in gone))})
    {:noreply, load(socket)}
  end

  def handle_event("selected", _selection, socket), do: {:noreply, socket}

  def handle_info({:changed, _mails}, socket), do: {:noreply, load(socket)}

  def render(assigns) do
    ~H"""
    <.link :for={box <- ~w(spam inbox)} id={box} patch={"/table/#{@id}?box=#{box}"}>{box}</.link>
    <.data_table
      id="mails"
      label="Mails"
      rows={if @stream?, do: @streams.rows, else: @rows}
      meta={@meta}
      path={"/table/#{@id}?box=#{@box}"}
      search={:search}
      on-selection-changed="selected"
    >
      <:col label="Name" field={:name} sortable />
      <:col label="No." field={:id} sortable />
      <:col label="Kind" field={:kind} filter="choices" options={~w(red blue)} />
      <:bulk_action on-select="delete">Delete</:bulk_action>
    </.data_table>
    """
  end

  defp narrowing(assigns), do: [within: assigns.meta] ++ @options

  defp mails(%{assigns: %{id: id, box: box}}) do
    for %{"box" => ^box} = mail <- Runs.get(id)["mails"],
        do: %{id: mail["id"], name: mail["name"], kind: mail["kind"]}
  end

  defp load(%{assigns: %{id: id, params: params}} = socket) do
    {rows, meta} =
      if Runs.get(id)["cursors"],
        do: by_cursor(mails(socket), params),
        else: Listing.run(mails(socket), params, @options)

    socket = assign(socket, meta: meta, rows: rows)
    if socket.assigns.stream?, do: stream(socket, :rows, rows, reset: true), else: socket
  end

  # Flop reads the params and makes the meta. This does the database's part.
  defp by_cursor(mails, params) do
    size = if params["last"], do: %{}, else: %{"first" => @options[:page_size]}
    flop = Flop.validate!(%{"order_by" => ["id"]} |> Map.merge(size) |> Map.merge(params))

    # The cursor's own row may have gone, so a mark takes its place in the order.
    {matching, _meta} = whole(mails, Map.take(params, ~w(filters)))
    mark = flop.decoded_cursor && Map.put(flop.decoded_cursor, :mark, true)
    others = Enum.reject(matching, &(mark && Map.take(&1, flop.order_by) == flop.decoded_cursor))

    {sorted, _meta} =
      whole(List.wrap(mark) ++ others, Map.take(params, ~w(order_by order_directions)))

    onward = if flop.last, do: Enum.reverse(sorted), else: sorted
    onward = if mark, do: onward |> Enum.drop_while(&(&1 != mark)) |> tl(), else: onward
    rows = Enum.take(onward, flop.last || flop.first)
    meta = Flop.meta(Enum.take(onward, length(rows) + 1), flop)
    {if(flop.last, do: Enum.reverse(rows), else: rows), meta}
  end

  defp whole(mails, params),
    do: Listing.run(mails, params, Keyword.put(@options, :page_size, 100))
end
