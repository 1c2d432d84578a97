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

  @doc "Writes only the changed fields, so two people can edit one order at once."
  @spec save(Order.t(), map()) :: {:ok, Order.t()} | {:error, Changeset.t() | :deleted}
  def save(order, params) do
    changeset = Order.changeset(order, params)

    with {:ok, _order} <- Changeset.apply_action(changeset, :save) do
      change(&write(&1, order.id, changeset.changes))
    end
  end

  @spec delete(Order.t()) :: :ok
  def delete(order), do: change(&{:ok, %{&1 | orders: Map.delete(&1.orders, order.id)}})

  @doc "Goes back to the seeds."
  @spec reset() :: :ok
  def reset, do: change(fn _state -> {:ok, seeded()} end)

  defp write(state, nil, changes) do
    order = %Order{id: state.last_id + 1, placed_on: Seeds.today()}
    write(%{last_id: order.id, orders: Map.put(state.orders, order.id, order)}, order.id, changes)
  end

  defp write(%{orders: orders} = state, id, changes) when is_map_key(orders, id) do
    order = struct!(orders[id], changes)
    {{:ok, order}, put_in(state.orders[id], order)}
  end

  defp write(state, _id, _changes), do: {{:error, :deleted}, state}

  defp change(fun) do
    result = Agent.get_and_update(__MODULE__, fun)
    Phoenix.PubSub.broadcast_from!(Gallery.PubSub, self(), @topic, :orders_changed)
    result
  end

  defp seeded do
    orders = Seeds.orders()
    %{orders: Map.new(orders, &{&1.id, &1}), last_id: List.last(orders).id}
  end
end
