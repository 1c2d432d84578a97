defmodule SaladUI.Sortable do
  @moduledoc """
  A list whose items can be dragged into another order, or into another list.

      <.sortable id="tasks" label="Tasks" on-move="move">
        <.sortable_item :for={task <- @tasks} id={"task-\#{task.id}"} value={task.id} label={task.name}>
          {task.name}
        </.sortable_item>
      </.sortable>

  A move shows at once. With the reply, the server's order wins, so to refuse a move, leave the list
  as it is. A `stream` has no order on the server, so there a move stays. To refuse it, send `revert`, or
  reset the stream that the item came from. When an item goes to another stream, delete it from the
  first and insert it at `index`.

  In a form, give each item the name of Ecto's `sort_param`. A move is then a `phx-change`. Like
  any input, it stays until the server renders the list again.

      <.sortable id="lines" label="Lines">
        <.inputs_for :let={line} field={@form[:lines]}>
          <.sortable_item id={line.id} name="invoice[lines_sort][]" value={line.index} label="Line">
            <.input field={line[:name]} aria-label="Name" />
          </.sortable_item>
        </.inputs_for>
      </.sortable>

  Dragging is by [SortableJS](https://sortablejs.github.io/Sortable/).

  ## When others change the list

  An item that is held, or waits for its reply, stays beside its neighbours while others come and go.
  The user loses hold of it if it is deleted, if its list or the one that it is over is disabled or
  removed, or if the server takes it to another stream while a pointer drags it. A move that is lost
  with the connection shows until the LiveView has joined again.

  The payload describes the lists as the user saw them on putting the item down. By the time it
  arrives, someone else may have changed them. Then `index` is out of date, and to save `values` would
  undo that change. So find the item by `value`, wherever it is now, and place it by its neighbours in
  `values`. This is the rule that the list itself follows:

      # `others` are the keys that the list `to` has now, as strings, without the moved one.
      defp index_among(others, value, values) do
        {above, [^value | below]} = Enum.split_while(values, &(&1 != value))
        index = fn key -> Enum.find_index(others, &(&1 == key)) end

        case above |> Enum.reverse() |> Enum.find_value(index) do
          nil -> Enum.find_value(below, 0, index)
          neighbour -> neighbour + 1
        end
      end

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-move`, of the list that the item was in | `value`; `from` and `to`, the lists' ids; `oldIndex` and `index`; `values`, the new order of `to` |

  ## Commands

  `revert`, which takes back the last move out of this list, and `focus`. From the server, that is the
  last move that it has answered.

  ## Keys

  | Key | Action |
  |---|---|
  | Enter, Space | On a handle, picks the item up, and puts it down. |
  | Up, Down, Home, End | Move it. In a horizontal list, Left and Right do. |
  | Left, Right | Move it to the neighbouring list of the `group`. |
  | Escape | Puts it back, also while a pointer drags it. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text
  import SaladUI.Wiring

  @orientations ~w(vertical horizontal)

  @doc "Renders the list."
  attr :id, :string, required: true
  attr :label, :string, required: true, doc: "What screen readers call the list."
  attr :stream, :boolean, default: false, doc: "The items come from a stream."
  attr :group, :string, default: nil, doc: "Items move between the lists of one group."
  attr :orientation, :string, default: "vertical", values: @orientations
  attr :disabled, :boolean, default: false
  attr :"on-move", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def sortable(assigns) do
    assigns =
      assigns
      |> check_attrs!(orientation: @orientations)
      |> translate_script([
        "Picked up %{name}. The arrow keys move it.",
        "%{name} is at position %{position} of %{total} in %{list}.",
        "Put down %{name}.",
        "%{name} is back where it was."
      ])
      |> wire(:sortable, ~w(group orientation disabled translated)a)

    ~H"""
    <div
      id={@id}
      class={["salad-sortable-root", @class]}
      phx-hook="SaladUI"
      data-component="sortable"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      data-disabled={@disabled}
      {aria(@rest)}
    >
      <div
        id={"#{@id}-items"}
        class="salad-sortable-list"
        data-part="list"
        data-orientation={@orientation}
        phx-update={@stream && "stream"}
        role="list"
        aria-label={@label}
      >
        {render_slot(@inner_block)}
      </div>
      <p
        id={"#{@id}-status"}
        class="salad-sortable-status"
        data-part="status"
        role="status"
        phx-update="ignore"
      >
      </p>
    </div>
    """
  end

  @doc "Renders an item, with its handle."
  attr :id, :string, required: true, doc: "It must stay the same when the item moves."
  attr :value, :any, required: true
  attr :label, :string, required: true, doc: "What screen readers call the item."
  attr :name, :string, default: nil, doc: "Submits the `value` under this name."
  attr :disabled, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sortable_item(assigns) do
    ~H"""
    <div
      id={@id}
      class={["salad-sortable-item", @class]}
      data-part="item"
      data-value={@value}
      data-label={@label}
      role="listitem"
      {aria(@rest)}
    >
      <input :if={@name} type="hidden" name={@name} value={@value} />
      <button
        type="button"
        class="salad-sortable-handle"
        data-part="handle"
        aria-label={t("Move %{name}", name: @label)}
        disabled={@disabled}
      ></button>
      <div class="salad-sortable-content">{render_slot(@inner_block)}</div>
    </div>
    """
  end
end
