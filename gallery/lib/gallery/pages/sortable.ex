defmodule Gallery.Pages.Sortable do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Sortable, group: "Display"

  def assigns do
    cards =
      for {name, id} <- Enum.with_index(["Design", "Build", "Launch"]), do: %{id: id, name: name}

    %{
      tasks: ["Write", "Review", "Publish"],
      todo: {:stream, cards},
      done: {:stream, []},
      cards: cards
    }
  end

  def handle_event("reorder", %{"values" => tasks}, socket) do
    if hd(tasks) == "Publish", do: socket, else: assign(socket, tasks: tasks)
  end

  def handle_event("shift", %{"value" => "2", "to" => "done", "from" => from}, socket),
    do: send_command(socket, from, "revert")

  def handle_event(
        "shift",
        %{"value" => id, "from" => from, "to" => to, "index" => index},
        socket
      ) do
    streams = %{"todo" => :todo, "done" => :done}
    card = Enum.find(socket.assigns.cards, &(to_string(&1.id) == id))

    socket
    |> Phoenix.LiveView.stream_delete(streams[from], card)
    |> Phoenix.LiveView.stream_insert(streams[to], card, at: index)
  end

  example :basic, "A list", "The server refuses to have Publish first." do
    ~H"""
    <.sortable id="tasks" class="w-full max-w-sm" label="Tasks" on-move="reorder">
      <.sortable_item :for={task <- @tasks} id={"task-#{task}"} value={task} label={task}>
        {task}
      </.sortable_item>
    </.sortable>
    """
  end

  example :board,
          "Between two streams",
          "The server sends `revert` when Launch is moved to Done." do
    ~H"""
    <div class="columns w-full">
      <div class="grid gap-2">
        <p class="text-sm text-muted-foreground">To do</p>
        <.sortable id="todo" label="To do" group="board" on-move="shift" stream>
          <.sortable_item :for={{id, card} <- @streams.todo} id={id} value={card.id} label={card.name}>
            {card.name}
          </.sortable_item>
        </.sortable>
      </div>
      <div class="grid gap-2">
        <p class="text-sm text-muted-foreground">Done</p>
        <.sortable id="done" label="Done" group="board" on-move="shift" stream>
          <.sortable_item :for={{id, card} <- @streams.done} id={id} value={card.id} label={card.name}>
            {card.name}
          </.sortable_item>
        </.sortable>
      </div>
    </div>
    """
  end
end
