defmodule Gallery.Pages.TreeView do
  @moduledoc false
  use Gallery.Page, component: SaladUI.TreeView, group: "Navigation"

  def assigns do
    lib = [%{value: "app.ex"}, %{value: "web", children: [%{value: "router.ex"}]}]

    %{
      files: [
        %{value: "lib", children: lib},
        %{value: "mix.exs"},
        %{value: "mix.lock", disabled: true},
        %{value: "read me.md"}
      ],
      regions: [%{value: "Europe", lazy: true}, %{value: "Asia", lazy: true}]
    }
  end

  def handle_event("load", %{"value" => region}, socket) do
    offices = for side <- ~w(North South), do: %{value: "#{side} #{region}"}
    fill = &if(&1.value == region, do: Map.put(&1, :children, offices), else: &1)
    update(socket, :regions, &Enum.map(&1, fill))
  end

  def handle_event("rename", %{"value" => value, "label" => label}, socket) do
    update(socket, :files, &rename(&1, value, label))
  end

  defp rename(items, value, label) do
    Enum.map(items, fn
      %{value: ^value} = item -> Map.put(item, :label, label)
      %{children: children} = item -> %{item | children: rename(children, value, label)}
      item -> item
    end)
  end

  example :basic, "Files", "F2 renames." do
    ~H"""
    <.tree_view
      id="files"
      class="w-full max-w-sm"
      label="Files"
      items={@files}
      default-expanded-value={["lib"]}
      renamable
      on-selection-changed="selected"
      on-rename-complete="rename"
    />
    """
  end

  example :checkboxes, "Checkboxes" do
    ~H"""
    <.tree_view
      id="staged"
      class="w-full max-w-sm"
      label="Staged files"
      items={@files}
      checkable
      default-expanded-value={["lib"]}
      default-checked-value={["app.ex"]}
      on-checked-changed="checked"
    />
    """
  end

  example :lazy, "Children from the server" do
    ~H"""
    <.tree_view
      id="regions"
      class="w-full max-w-sm"
      label="Regions"
      items={@regions}
      selection-mode="multiple"
      on-children-requested="load"
    />
    """
  end
end
