defmodule Bench.Long do
  @moduledoc "One select, combobox or tree with `count` entries. The tree's branches of ten are open."

  use Phoenix.LiveView
  use SaladUI

  @impl true
  def mount(%{"control" => control, "count" => count}, _session, socket),
    do: {:ok, assign(socket, control: control, count: String.to_integer(count))}

  @impl true
  def render(%{control: "select"} = assigns) do
    ~H"""
    <.select id="long" name="choice" label="Choice" options={options(@count)} />
    """
  end

  def render(%{control: "combobox"} = assigns) do
    ~H"""
    <.combobox id="long" name="choice" label="Choice" options={options(@count)} />
    """
  end

  def render(%{control: "tree"} = assigns) do
    ~H"""
    <.tree_view
      id="long"
      label="Files"
      items={branches(@count)}
      default-expanded-value={Enum.map(branches(@count), & &1.value)}
    />
    """
  end

  defp options(count), do: for(number <- 1..count, do: {"Option #{number}", number})

  defp branches(count) do
    for branch <- 1..div(count, 10),
        do: %{value: "#{branch}", children: for(leaf <- 1..9, do: %{value: "#{branch}/#{leaf}"})}
  end
end
