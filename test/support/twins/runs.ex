defmodule SaladUI.Twins.Runs do
  @moduledoc """
  What outlasts a LiveView, as a database would: each run's settings and record, and its events.
  """

  use Agent

  def start_link(_opts), do: Agent.start_link(fn -> %{} end, name: __MODULE__)

  def get(id), do: Agent.get(__MODULE__, &Map.fetch!(&1, id))

  def merge(id, changes), do: update(id, &Map.merge(&1, changes))

  def log(id, event), do: update(id, &%{&1 | "events" => &1["events"] ++ [event]})

  defp update(id, change) do
    Agent.update(__MODULE__, &Map.put(&1, id, change.(&1[id] || %{"events" => []})))
  end
end
