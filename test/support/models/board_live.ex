defmodule SaladUI.Models.BoardLive do
  @moduledoc """
  A board of two sortable lists, for the model in `assets/test/models/board`.

  The run's `"board"` is the database. Its `"style"` tells how the page is brought up to date:

    * `"assigns"` renders plain lists.
    * `"inserts"` deletes and inserts in streams, and refuses a move with `revert`.
    * `"quiet"` does too, but leaves a stream alone after a move within it.
    * `"resets"` resets both streams each time.
  """

  use Phoenix.LiveView

  import SaladUI.LiveView, only: [send_command: 3]
  import SaladUI.Sortable

  alias SaladUI.Twins.Runs

  @lists [:todo, :done]

  def mount(%{"id" => id}, _session, socket) do
    if connected?(socket), do: Runs.merge(id, %{"view" => self()})
    %{"style" => style, "board" => board} = Runs.get(id)
    {:ok, socket |> assign(id: id, style: style, board: board) |> reset()}
  end

  def handle_event("move", %{"value" => card} = params, socket) do
    %{id: id, board: board, style: style} = socket.assigns
    Runs.log(id, Map.take(params, ~w(value from to oldIndex index values)))

    cond do
      list_of(board, card) && card not in board["pinned"] ->
        moved = move(board, card, params["to"], params["values"])
        Runs.merge(id, %{"board" => moved})
        quiet? = style == "quiet" and list_of(board, card) == list_of(moved, card)
        {:noreply, if(quiet?, do: assign(socket, board: moved), else: show(socket, moved, card))}

      style in ~w(inserts quiet) ->
        {:noreply, send_command(socket, params["from"], "revert")}

      true ->
        {:noreply, reset(socket)}
    end
  end

  def handle_info({:changed, %{"board" => board} = change}, socket),
    do: {:noreply, show(socket, board, change["card"])}

  def render(assigns) do
    ~H"""
    <div style="display: grid; grid-template: 500px / 1fr 1fr; gap: 20px">
      <%= if @style == "assigns" do %>
        <.list id="todo" cards={with_ids(@board, :todo)} off={@board["disabled"]} stream={false} />
        <.list id="done" cards={with_ids(@board, :done)} off={@board["disabled"]} stream={false} />
      <% else %>
        <.list id="todo" cards={@streams.todo} off={@board["disabled"]} stream />
        <.list id="done" cards={@streams.done} off={@board["disabled"]} stream />
      <% end %>
    </div>
    """
  end

  defp list(assigns) do
    ~H"""
    <.sortable
      id={@id}
      label={@id}
      group="cards"
      stream={@stream}
      disabled={@off == @id}
      on-move="move"
    >
      <p id={"#{@id}-placeholder"} style="order: 1">Drop here</p>
      <.sortable_item :for={{id, card} <- @cards} id={id} value={card.id} label={card.id}>
        {card.title}
      </.sortable_item>
    </.sortable>
    """
  end

  defp with_ids(board, list), do: for(card <- cards(board, list), do: {"card-#{card.id}", card})

  defp move(board, card, to, values) do
    board = Map.update!(board, "#{list_of(board, card)}", &List.delete(&1, card))
    Map.update!(board, to, &List.insert_at(&1, index_among(&1, card, values), card))
  end

  # The recipe in the docs of `SaladUI.Sortable`.
  defp index_among(others, value, values) do
    {above, [^value | below]} = Enum.split_while(values, &(&1 != value))
    index = fn key -> Enum.find_index(others, &(&1 == key)) end

    case above |> Enum.reverse() |> Enum.find_value(index) do
      nil -> Enum.find_value(below, 0, index)
      neighbour -> neighbour + 1
    end
  end

  # Shows a board that differs from the last in at most one card.
  defp show(%{assigns: %{style: style, board: old}} = socket, board, card) do
    socket = assign(socket, board: board)
    if style in ~w(inserts quiet), do: restream(socket, old, board, card), else: reset(socket)
  end

  defp restream(socket, old, new, id) do
    {from, to} = {list_of(old, id), list_of(new, id)}
    {old_index, index} = {index_in(old, from, id), index_in(new, to, id)}
    card = card(new, id)

    socket =
      if from && {from, old_index} != {to, index},
        do: stream_delete(socket, from, card),
        else: socket

    if to, do: stream_insert(socket, to, card, at: index), else: socket
  end

  defp reset(%{assigns: %{style: "assigns"}} = socket), do: socket

  defp reset(%{assigns: %{board: board}} = socket),
    do: Enum.reduce(@lists, socket, &stream(&2, &1, cards(board, &1), reset: true))

  defp cards(board, list), do: Enum.map(board["#{list}"], &card(board, &1))
  defp card(board, id), do: %{id: id, title: board["titles"][id]}
  defp list_of(board, id), do: Enum.find(@lists, &(id in board["#{&1}"]))
  defp index_in(board, list, id), do: list && Enum.find_index(board["#{list}"], &(&1 == id))
end
