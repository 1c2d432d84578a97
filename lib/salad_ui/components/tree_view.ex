defmodule SaladUI.TreeView do
  @moduledoc """
  Nested items that fold, such as folders and files.

      <.tree_view
        id="files"
        label="Files"
        items={[
          %{value: "lib", label: "lib", children: [%{value: "lib/app.ex", label: "app.ex"}]},
          %{value: "deps", label: "deps", lazy: true}
        ]}
        on-selection-changed="show"
        on-children-requested="list_folder"
      />

  ## Items

  | Key | Meaning |
  |---|---|
  | `:value` | Names the item. It must be unique in the tree. |
  | `:label` | Its text. Defaults to the value. |
  | `:children` | A list of items, which makes it a branch. |
  | `:lazy` | Makes it a branch that asks for its children, and is busy until it has some or is no longer lazy. |
  | `:disabled` | Disables it and what it holds. |
  | `:navigate`, `:patch`, `:href` | Makes it a link. |

  ## When children fail to load

  Send `collapse` with the branch's `value`, and say why, as in a toast. A lazy branch with no
  children asks again each time that it opens. It closes by itself if the LiveView crashes or loses
  its connection meanwhile. For a branch that turns out to be empty, replace `lazy: true` with
  `children: []`.

  A search in the page opens the branches around what it finds.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-selection-changed`, `on-expanded-changed`, `on-checked-changed` | `value`, a list |
  | `on-children-requested` | `value` of the lazy branch |
  | `on-focus-changed` | `focusedValue` |
  | `on-rename-start`, `on-rename-complete` | `value`, and on completion `label` |

  ## Commands

  `expand`, `collapse`, `select` and `deselect`, with a `value` or a list, or with none for all.
  `set_selected_value`, `set_expanded_value`, `set_checked`, `toggle_checked`, `select_parent`,
  `expand_parent`, `start_renaming` and `focus`, with `value`. `clear_checked`, `cancel_renaming`,
  and `submit_renaming` with `value` and `label`.

  ## Keys

  | Key | Action |
  |---|---|
  | Down, Up, Home, End | Moves through the rows. With Shift, extends a multiple selection. |
  | Right | Opens a branch, or moves into it. |
  | Left | Closes a branch, or moves to the parent. |
  | Enter | Does what a click does. |
  | Space | Ticks the checkbox, or else selects. |
  | A letter | Moves to the next row that starts with it. |
  | * | Opens all branches of this level. |
  | Ctrl+A | Selects all. |
  | F2 | Renames. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Text
  import SaladUI.Wiring

  @modes ~w(single multiple)
  @links [:navigate, :patch, :href]

  @doc "Renders a tree."
  attr :id, :string, required: true
  attr :items, :list, required: true
  attr :label, :string, required: true, doc: "What screen readers call the tree."
  attr :"selection-mode", :string, default: "single", values: @modes
  attr :"selected-value", :any, default: nil, doc: "A value or a list. Applies when it changes."
  attr :"expanded-value", :any, default: nil
  attr :"checked-value", :any, default: nil, doc: "Only leaves count; a branch follows its own."
  attr :"default-selected-value", :any, default: nil, doc: "Read once."
  attr :"default-expanded-value", :any, default: nil
  attr :"default-checked-value", :any, default: nil
  attr :"default-focused-value", :string, default: nil, doc: "Where Tab first enters the tree."
  attr :controlled, :boolean, default: false, doc: "The values win after every event's reply."
  attr :checkable, :boolean, default: false, doc: "Gives each row a checkbox."
  attr :renamable, :boolean, default: false
  attr :"rename-label", :string, default: "Name", doc: "What screen readers call that field."
  attr :"expand-on-click", :boolean, default: true, doc: "If `false`, only the chevron does."
  attr :typeahead, :boolean, default: true
  attr :"on-selection-changed", :any, default: nil
  attr :"on-expanded-changed", :any, default: nil
  attr :"on-checked-changed", :any, default: nil
  attr :"on-focus-changed", :any, default: nil
  attr :"on-children-requested", :any, default: nil
  attr :"on-rename-start", :any, default: nil
  attr :"on-rename-complete", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :item, doc: "Renders a row's text, given its item."

  def tree_view(assigns) do
    assigns =
      assigns
      |> check_attrs!("selection-mode": @modes)
      |> translate([:"rename-label"])
      |> wire(:tree_view, ~w(
        selected-value expanded-value checked-value default-selected-value
        default-expanded-value default-checked-value default-focused-value selection-mode
        controlled checkable renamable expand-on-click typeahead
      )a)
      |> assign_tree()

    ~H"""
    <div
      id={@id}
      class={["salad-tree-view-root", @class]}
      phx-hook="SaladUI"
      data-component="tree-view"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <div
        role="tree"
        aria-label={@label}
        aria-multiselectable={assigns[:"selection-mode"] == "multiple" && "true"}
        data-part="tree"
      >
        <.tree_node :for={item <- @items} item={check_item!(item)} tree={@tree} />
      </div>
    </div>
    """
  end

  # What a node takes from the tree, and from the branches around it.
  defp assign_tree(assigns) do
    derive(assigns,
      open: List.wrap(assigns[:"expanded-value"] || assigns[:"default-expanded-value"]),
      tree: %{
        id: @id,
        text: @item,
        checkable: @checkable,
        rename: @renamable && assigns[:"rename-label"],
        open: MapSet.new(@open, &to_string/1),
        level: 1,
        disabled: false
      }
    )
  end

  defp inside(tree, branch),
    do: %{tree | level: tree.level + 1, disabled: disabled?(tree, branch)}

  defp disabled?(tree, item), do: tree.disabled || item[:disabled]

  defp tree_node(%{item: item} = assigns) do
    cond do
      item[:children] || item[:lazy] -> branch(assigns)
      Enum.any?(@links, &is_map_key(item, &1)) -> linked_leaf(assigns)
      true -> leaf(Map.put(assigns, :kind, "item"))
    end
  end

  defp branch(%{item: item} = assigns) do
    open = to_string(item.value) in assigns.tree.open
    assigns = assign(assigns, open: open, state: if(open, do: "open", else: "closed"))

    ~H"""
    <div
      id={dom_id(@tree, @item)}
      data-part="branch"
      data-state={@state}
      data-value={@item.value}
      data-label={@item[:label]}
      data-lazy={@item[:lazy]}
      data-disabled={@item[:disabled]}
    >
      <.row
        item={@item}
        tree={@tree}
        kind="branch"
        state={@state}
        attrs={[
          "data-part": "branch-control",
          "data-state": @state,
          "aria-expanded": to_string(@open),
          "aria-owns": "#{dom_id(@tree, @item)}:group"
        ]}
      />
      <div
        id={"#{dom_id(@tree, @item)}:group"}
        class="salad-tree-view-branch-content"
        role="group"
        data-part="branch-content"
        hidden={!@open}
      >
        <.tree_node
          :for={child <- @item[:children] || []}
          item={check_item!(child)}
          tree={inside(@tree, @item)}
        />
      </div>
    </div>
    """
  end

  defp linked_leaf(assigns) do
    ~H"""
    <.row
      item={@item}
      tree={@tree}
      kind="item"
      attrs={[
        id: dom_id(@tree, @item),
        "data-part": "item",
        "data-value": @item.value,
        "data-label": @item[:label],
        "data-disabled": @item[:disabled]
      ]}
    />
    """
  end

  # Most nodes are these. Through `row/1`, each would take two more component calls.
  defp leaf(assigns) do
    ~H"""
    <div
      id={dom_id(@tree, @item)}
      class="salad-tree-view-row"
      role="treeitem"
      tabindex="-1"
      aria-level={@tree.level}
      aria-disabled={disabled?(@tree, @item) && "true"}
      aria-selected={!disabled?(@tree, @item) && "false"}
      aria-checked={@tree.checkable && "false"}
      data-part="item"
      data-value={@item.value}
      data-label={@item[:label]}
      data-disabled={@item[:disabled]}
    >
      {row_content(assigns)}
    </div>
    """
  end

  defp row(assigns) do
    assigns = assign(assigns, link: Map.take(assigns.item, @links))

    ~H"""
    <.dynamic
      tag={if @link == %{}, do: "div", else: &link/1}
      class="salad-tree-view-row"
      role="treeitem"
      aria-level={@tree.level}
      aria-disabled={disabled?(@tree, @item) && "true"}
      aria-selected={!disabled?(@tree, @item) && "false"}
      aria-checked={@tree.checkable && "false"}
      {@attrs}
      {@link}
    >
      {row_content(assigns)}
    </.dynamic>
    """
  end

  defp row_content(assigns) do
    ~H"""
    <span class="salad-tree-view-chevron" data-part={@kind == "branch" && "branch-trigger"}></span>
    <span :if={@tree.checkable} class="salad-tree-view-checkbox" data-part="node-checkbox"></span>
    <span
      class="salad-tree-view-text"
      data-part={"#{@kind}-text"}
      data-state={@kind == "branch" && @state}
    >{render_slot(@tree.text, @item) || label(@item)}</span>
    <input
      :if={@tree.rename}
      class="salad-tree-view-input"
      data-part="node-rename-input"
      aria-label={@tree.rename}
      hidden
    />
    """
  end

  defp label(item), do: item[:label] || item.value

  # Patches match nodes by id, so a row keeps its focus when others come and go.
  defp dom_id(tree, item), do: "#{tree.id}-#{URI.encode_www_form(to_string(item.value))}"

  defp check_item!(%{value: value} = item) when value not in [nil, ""],
    do: Map.delete(item, :__struct__)

  defp check_item!(other) do
    raise ArgumentError,
          "expected a tree's item to be a map with a :value, got: #{inspect(other)}"
  end
end
