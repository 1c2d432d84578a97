import { addDomEvent } from "@zag-js/dom-query";
import {
  type Api,
  collection,
  connect,
  machine,
  type Service,
  type Props as ZagProps,
} from "@zag-js/tree-view";
import {
  type Context,
  defineComponent,
  type Item,
  type Json,
  type Props,
  type Shape,
  toList,
} from "salad_ui";
import { findable } from "../shared/findable";
import { isKey } from "../shared/keys";
import type { Options } from "../shared/shapes";
import { internalsOf } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps, { checkable?: boolean; renamable?: boolean }>;
  values: Record<"selectedValue" | "expandedValue" | "checkedValue", string[]>;
  state: {
    places?: Map<string | undefined, Place>;
    /** The branches whose children have been asked for. */
    loading?: string[];
    /** The node that was being renamed at the last paint. */
    renaming?: string | null;
  };
}

type Tree = Context<Api, Data>;

interface Node {
  value: string;
  label: string;
  disabled?: boolean;
  children?: Node[];
  childrenCount?: number;
}

/** A node as Zag's `get…Props` take it. */
interface Place {
  node: Node;
  indexPath: number[];
}

const inner = internalsOf<Service>;

/** Builds Zag's tree from the branches and items in the page, and keeps each node's place. */
function readTree(tree: Tree) {
  const rootNode: Node = { value: "", label: "", children: [] };
  const items = new Map([...tree.items("branch"), ...tree.items()].map((item) => [item.el, item]));
  const places = new Map<string | undefined, Place>();
  for (const el of tree.el.querySelectorAll<HTMLElement>("[data-part=branch],[data-part=item]")) {
    const item = items.get(el);
    if (!item) continue;
    if (places.has(item.value)) throw new Error(`two nodes have the value "${item.value}"`);
    const text = el.dataset.label ?? (el.querySelector("[data-part$=-text]") ?? el).textContent;
    const node: Node = { value: item.value, label: text.trim(), disabled: item.disabled };
    // A count makes it a branch even while it has no children.
    if (el.dataset.part === "branch") Object.assign(node, { children: [], childrenCount: 1 });
    const above = items.get(el.parentElement?.closest("[data-part=branch]") as HTMLElement);
    const parent = places.get(above?.value) ?? { node: rootNode, indexPath: [] };
    const count = parent.node.children?.push(node) ?? 0;
    places.set(item.value, { node, indexPath: [...parent.indexPath, count - 1] });
  }
  tree.state.places = places;
  return collection<Node>({
    rootNode,
    nodeToValue: ({ value }) => value,
    nodeToString: ({ label }) => label,
  });
}

const placeOf = ({ value }: Item, { state }: Tree) => state.places?.get(value) as Place;
const groupId = ({ value }: Item, { el }: Tree) => `tree:${el.id}:group:${value}`;

const isLoading = (api: Api, item: Item, tree: Tree) =>
  item.el.hasAttribute("data-lazy") &&
  api.expandedValue.includes(item.value) &&
  !placeOf(item, tree).node.children?.length;

function requestChildren(tree: Tree, value: string): void {
  if (tree.el.closest(".phx-error")) tree.api.collapse([value]);
  else tree.emit("children-requested", { value });
}

/** A row is the tree item and has the focus; Zag makes a branch's row a button inside one. */
function row(api: Api, item: Item, tree: Tree, props: Props): Props {
  const { checked, depth, disabled, selected, isBranch } = api.getNodeState(placeOf(item, tree));
  const { checkable } = tree.options;
  const hasLeaves = !isBranch || api.collection.getDescendantValues(item.value).length > 0;
  return {
    ...props,
    role: "treeitem",
    "aria-level": depth,
    "aria-current": undefined,
    "aria-selected": disabled ? undefined : selected,
    "aria-disabled": disabled || undefined,
    "aria-checked": checkable && (checked === "indeterminate" ? "mixed" : checked && hasLeaves),
    style: { "--depth": depth },
    onFocus: () => inner(tree).send({ type: "NODE.FOCUS", id: item.value }),
    // Zag's handler stops the click, and with it a link or the caller's `phx-click`.
    onClick(event: MouseEvent) {
      if (disabled) {
        event.preventDefault();
        event.stopPropagation();
      } else if (!(event.target as Element).matches("input")) {
        inner(tree).send({
          type: isBranch ? "BRANCH_NODE.CLICK" : "NODE.CLICK",
          id: item.value,
          shiftKey: event.shiftKey,
          ctrlKey: event.ctrlKey || event.metaKey,
        });
      }
    },
    onKeyDown(event: KeyboardEvent) {
      const { key, target, currentTarget } = event;
      if (target !== currentTarget || disabled) return;
      if (key === "Enter") (target as HTMLElement).click();
      else if (key === " " && checkable) api.toggleChecked(item.value, isBranch);
      else if (key === " " && tree.options.selectionMode === "multiple")
        inner(tree).send({ type: "NODE.CLICK", id: item.value, ctrlKey: true });
      else if (isKey(event, "a") && (event.ctrlKey || event.metaKey)) api.select();
      else return;
      event.preventDefault();
    },
  };
}

const values =
  (run: (api: Api, values?: string[]) => void) =>
  (api: Api, { value }: Json) =>
    run(api, value == null ? undefined : toList(value));

export default defineComponent({
  name: "tree-view",
  machine,
  connect,
  types: {} as Data,
  owns: {
    selectedValue: { parse: toList, callback: "onSelectionChange" },
    expandedValue: { parse: toList, callback: "onExpandedChange" },
    checkedValue: { parse: toList, callback: "onCheckedChange" },
  },

  props: (options, tree) => ({
    collection: readTree(tree),
    canRename: options.renamable ? () => true : undefined,
  }),

  item: placeOf,
  parts: {
    item: (api, item, tree) => row(api, item, tree, api.getItemProps(placeOf(item, tree))),
    branch: (api, { value }) => ({
      "data-state": api.expandedValue.includes(value) ? "open" : "closed",
    }),
    "branch-control": (api, item, tree) => ({
      ...row(api, item, tree, api.getBranchControlProps(placeOf(item, tree))),
      "aria-expanded": api.expandedValue.includes(item.value),
      "aria-owns": groupId(item, tree),
      "aria-busy": isLoading(api, item, tree) || undefined,
    }),
    "branch-content": (api, item, tree) =>
      findable(
        { id: groupId(item, tree), role: "group", hidden: !api.expandedValue.includes(item.value) },
        item.disabled,
      ),
    // The row tells screen readers of both, and has the keys.
    "branch-trigger": (api, item, tree) => ({
      onClick: api.getBranchTriggerProps(placeOf(item, tree)).onClick,
    }),
    "node-checkbox": (api, item, tree) => ({
      onClick: api.getNodeCheckboxProps(placeOf(item, tree)).onClick,
    }),
  },

  events: {
    "selection-changed": ({ selectedValue }) => ({ selectedValue, value: selectedValue }),
    "expanded-changed": ({ expandedValue }) => ({ expandedValue, value: expandedValue }),
    "checked-changed": ({ checkedValue }) => ({ checkedValue, value: checkedValue }),
    "focus-changed": ({ focusedValue }) => ({ focusedValue }),
    "rename-start": ({ value }) => ({ value }),
  },

  commands: {
    expand: values((api, list) => api.expand(list)),
    collapse: values((api, list) => api.collapse(list)),
    deselect: values((api, list) => api.deselect(list)),
    setChecked: values((api, list) => api.setChecked(list ?? [])),
    select: (api, { value }, { options }) =>
      value == null
        ? api.select()
        : api.setSelectedValue(
            options.selectionMode === "multiple"
              ? [...api.selectedValue, ...toList(value)]
              : toList(value).slice(-1),
          ),
    toggleChecked: (api, { value }) =>
      api.toggleChecked(
        String(value),
        api.collection.isBranchNode(api.collection.findNode(String(value))),
      ),
    submitRenaming: (api, { value, label }) => api.submitRenaming(value, label),
    focus: (api, { value }, { el }) =>
      value == null
        ? el.querySelector<HTMLElement>("[role=treeitem][tabindex='0']")?.focus()
        : api.focus(String(value)),
  },

  reveal(api, target, tree) {
    const holders = tree
      .items("branch")
      .filter(({ el }) => el.querySelector("[data-part=branch-content]")?.contains(target));
    const shut = holders.filter(({ value }) => !api.expandedValue.includes(value));
    if (shut.length && !shut.some(({ disabled }) => disabled))
      api.expand(shut.map(({ value }) => value));
  },

  painted(api, tree) {
    const { state } = tree;
    const { context } = inner(tree);
    const asked = state.loading ?? [];
    state.loading = tree
      .items("branch")
      .filter((item) => isLoading(api, item, tree))
      .map(({ value }) => value);
    for (const value of state.loading) {
      // This paint may be part of a patch, during which an event would be dropped.
      if (!asked.includes(value)) queueMicrotask(() => requestChildren(tree, value));
    }

    // Zag focuses the field too soon, while it is still hidden.
    const renaming = context.get("renamingValue");
    if (renaming !== state.renaming) {
      const input = tree
        .items("node-rename-input")
        .find(({ value }) => value === renaming)
        ?.el.querySelector("input");
      input?.focus();
      input?.select();
    }
    state.renaming = renaming;

    // The tab stop must not vanish with a node that is removed or folded away.
    const focused = context.get("focusedValue");
    if (focused && !api.getVisibleNodes().some(({ node }) => (node as Node).value === focused)) {
      context.set("focusedValue", null);
    }
  },

  // No answer comes after a crash or a lost connection. To ask again might crash the view again.
  setup: (tree) =>
    addDomEvent(window, "phx:page-loading-start", (event: Event) => {
      const isLost = (event as CustomEvent).detail?.kind === "error";
      if (isLost && tree.state.loading?.length) tree.api.collapse(tree.state.loading);
    }),
});
