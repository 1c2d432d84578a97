defmodule Gallery.Showcase.Orders do
  @moduledoc "Keeps the orders in memory, and tells subscribers of each change."

  use Agent

  alias Ecto.Changeset
  alias Gallery.Showcase.{Order, Seeds}

  @topic "orders"

  @spec start_link(term()) :: Agent.on_start()
  def start_link(_opts), do: Agent.start_link(&seeded/0, name: __MODULE__)

  @doc "Sends the caller `:orders_changed` after each change by another process."
  @spec subscribe() :: :ok | {:error, term()}
  def subscribe, do: Phoenix.PubSub.subscribe(Gallery.PubSub, @topic)

  @doc "Every order, newest first."
  @spec list() :: [Order.t()]
  def list, do: Agent.get(__MODULE__, & &1.orders) |> Map.values() |> Enum.sort_by(&(-&1.id))

  @spec get(integer() | nil) :: Order.t() | nil
  def get(id), do: Agent.get(__MODULE__, & &1.orders[id])

  @doc "An order as it was at a version, for a form that was opened then."
  @spec get(integer() | nil, integer() | nil) :: Order.t() | nil
  def get(id, version), do: Agent.get(__MODULE__, &(&1.history[{id, version}] || &1.orders[id]))

  @doc """
  Writes only the fields that differ from `order`, so two people can edit one order at once.

  If the other has changed one of those too, nothing is written. The changeset is then that of the
  newest version, so saving it again is a choice to overwrite.
  """
  @spec save(Order.t(), map()) :: {:ok, Order.t()} | {:error, Changeset.t() | :deleted}
  def save(order, params) do
    changeset = Order.changeset(order, params)

    with {:ok, _order} <- Changeset.apply_action(changeset, :save) do
      change(&write(&1, order, changeset.changes))
    end
  end

  @spec delete(Order.t()) :: :ok
  def delete(order), do: change(&{:ok, %{&1 | orders: Map.delete(&1.orders, order.id)}})

  @doc "Goes back to the seeds."
  @spec reset() :: :ok
  def reset, do: change(fn _state -> {:ok, seeded()} end)

  defp write(state, %{id: nil}, changes) do
    order = struct!(%Order{id: state.last_id + 1, placed_on: Seeds.today()}, changes)
    {{:ok, order}, %{state | last_id: order.id, orders: Map.put(state.orders, order.id, order)}}
  end

  defp write(%{orders: orders} = state, %{id: id} = base, changes) when is_map_key(orders, id) do
    current = orders[id]

    case for(
           {field, mine} <- changes,
           Map.fetch!(current, field) not in [mine, Map.fetch!(base, field)],
           do: field
         ) do
      [] ->
        order = struct!(%{current | version: current.version + 1}, changes)
        history = Map.put(state.history, {id, current.version}, current)
        {{:ok, order}, %{state | orders: %{orders | id => order}, history: history}}

      fields ->
        {{:error, conflict(current, changes, fields)}, state}
    end
  end

  defp write(state, _base, _changes), do: {{:error, :deleted}, state}

  defp conflict(current, changes, fields) do
    message = "was changed to %{theirs} by someone else. Save again to keep yours"

    for field <- fields, reduce: %{Order.changeset(current, changes) | action: :save} do
      changeset ->
        Changeset.add_error(changeset, field, message, theirs: Map.fetch!(current, field))
    end
  end

  defp change(fun) do
    result = Agent.get_and_update(__MODULE__, fun)
    Phoenix.PubSub.broadcast_from!(Gallery.PubSub, self(), @topic, :orders_changed)
    result
  end

  defp seeded do
    orders = Seeds.orders()
    %{orders: Map.new(orders, &{&1.id, &1}), last_id: List.last(orders).id, history: %{}}
  end
end
