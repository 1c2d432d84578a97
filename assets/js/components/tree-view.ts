import { addDomEvent } from "@zag-js/dom-query";
import {
  type Api,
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
import { findable } from "../shared/browser/find-in-page";
import { isKey } from "../shared/browser/keys";
import type { Options } from "../shared/types";
import { internalsOf } from "../shared/zag";
import { asleep, emptyLazyBranches, type Values } from "./tree-view/asleep";
import { isBig, notePainted, type Size, unpainted, unpaintedAt } from "./tree-view/big";
import { branchesAround, type Place, readTree } from "./tree-view/nodes";

interface Data extends Shape {
  options: Options<ZagProps, { checkable?: boolean; renamable?: boolean }>;
  values: Values;
  state: Size & {
    /** The branches that are marked `data-lazy` and have no children. */
    lazy?: string[];
    /** What `marksOf` gave, and for which paint. */
    marks?: [Api, Map<string, string>];
    /** The tab stop, which outlasts its machine. */
    focused?: string | null;
    /** The branches whose children have been asked for. */
    loading?: string[];
    /** The node that was being renamed at the last paint. */
    renaming?: string | null;
  };
}

type Tree = Context<Api, Data>;

const inner = internalsOf<Service>;

const placeOf = ({ value }: Item, { state }: Tree) => state.places?.get(value) as Place;
const groupId = ({ value }: Item, { el }: Tree) => `tree:${el.id}:group:${value}`;

const isLoading = (api: Api, value: string, { state }: Tree) =>
  !!state.lazy?.includes(value) && api.expandedValue.includes(value);

/** The state of each node that has any, as text. A paint leaves out those whose text is the same. */
function marksOf(api: Api, tree: Tree): Map<string, string> {
  const { state } = tree;
  if (state.marks?.[0] === api) return state.marks[1];
  const { context } = inner(tree);
  const marks = new Map<string, string>();
  const mark = (letter: string, values: (string | null | undefined)[]) => {
    for (const value of values) if (value) marks.set(value, (marks.get(value) ?? "") + letter);
  };
  mark("f", [context.get("focusedValue") ?? api.collection.getFirstNode()?.value]);
  mark("r", [context.get("renamingValue")]);
  mark("s", api.selectedValue);
  mark("e", api.expandedValue);
  for (const value of api.checkedValue)
    mark("c", [value, ...branchesAround(state.places?.get(value))]);
  state.marks = [api, marks];
  return marks;
}

function requestChildren(tree: Tree, value: string): void {
  if (tree.el.closest(".phx-error")) tree.api.collapse([value]);
  else tree.emit("children-requested", { value });
}

/** A row is the tree item and has the focus; Zag makes a branch's row a button inside one. */
function row(api: Api, item: Item, tree: Tree, props: Props): Props {
  const { checked, depth, disabled, selected, isBranch } = api.getNodeState(placeOf(item, tree));
  const { checkable } = tree.options;
  const hasLeaves =
    !checkable || !isBranch || api.collection.getDescendantValues(item.value).length > 0;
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
  // A big tree takes too long to wake.
  restsAfterUse: (_api, tree) => !isBig(tree) && !tree.state.loading?.length,
  owns: {
    selectedValue: { parse: toList, callback: "onSelectionChange" },
    expandedValue: { parse: toList, callback: "onExpandedChange" },
    checkedValue: { parse: toList, callback: "onCheckedChange" },
  },

  props(options, tree) {
    const { state } = tree;
    const { places, collection } = readTree(tree);
    state.places = places;
    state.lazy = emptyLazyBranches(tree);
    return {
      collection,
      ids: { node: (value) => unpainted(tree, value)?.id as string, ...options.ids },
      canRename: options.renamable ? () => true : undefined,
      defaultFocusedValue: state.focused ?? options.defaultFocusedValue,
    };
  },

  item: placeOf,
  keyedParts: /^(item|branch|node)/,
  itemKey(api, { value }, tree) {
    const marks = marksOf(api, tree).get(value);
    if (!marks && unpainted(tree, value)) return;
    notePainted(tree, value);
    return marks ?? "";
  },
  parts: {
    root: (api, _item, tree) => ({
      ...api.getRootProps(),
      onFocus(event: Event) {
        const id = unpaintedAt(event, tree);
        if (id) inner(tree).send({ type: "NODE.FOCUS", id });
      },
      // A screen reader's click brings no focus. The leaf gets its listeners in time for it.
      onClickCapture(event: Event) {
        const value = unpaintedAt(event, tree);
        if (!value) return;
        notePainted(tree, value);
        tree.repaint();
      },
    }),
    item: (api, item, tree) => row(api, item, tree, api.getItemProps(placeOf(item, tree))),
    branch: (api, { value }) => ({
      "data-state": api.expandedValue.includes(value) ? "open" : "closed",
    }),
    "branch-control": (api, item, tree) => ({
      ...row(api, item, tree, api.getBranchControlProps(placeOf(item, tree))),
      "aria-expanded": api.expandedValue.includes(item.value),
      "aria-owns": groupId(item, tree),
      "aria-busy": isLoading(api, item.value, tree) || undefined,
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

  wantsEscape: (_api, { state }) => state.renaming,

  painted(api, tree) {
    const { state } = tree;
    const { context } = inner(tree);
    const asked = state.loading ?? [];
    state.loading = state.lazy?.filter((value) => isLoading(api, value, tree)) ?? [];
    for (const value of state.loading) {
      // This paint may be part of a patch, during which an event would be dropped.
      if (!asked.includes(value)) queueMicrotask(() => requestChildren(tree, value));
    }

    // Zag fills and focuses the field too soon, while it is still hidden or unpainted.
    const renaming = context.get("renamingValue");
    if (renaming !== state.renaming) {
      const input = tree
        .items("node-rename-input")
        .find(({ value }) => value === renaming)
        ?.el.querySelector("input");
      if (input) input.value = state.places?.get(renaming ?? undefined)?.node.label ?? "";
      input?.focus();
      input?.select();
    }
    state.renaming = renaming;

    // The tab stop must not vanish with a node that is removed or folded away.
    const focused = context.get("focusedValue");
    const place = state.places?.get(focused ?? undefined);
    const isShown =
      place && branchesAround(place).every((value) => api.expandedValue.includes(value));
    state.focused = isShown ? focused : null;
    if (focused && !isShown) context.set("focusedValue", null);
  },

  eager: (tree) =>
    isBig(tree) ||
    emptyLazyBranches(tree).some((value) => tree.values.expandedValue.includes(value)),
  asleep,

  // No answer comes after a crash or a lost connection. To ask again might crash the view again.
  setup: (tree) =>
    addDomEvent(window, "phx:page-loading-start", (event: Event) => {
      const isLost = (event as CustomEvent).detail?.kind === "error";
      if (isLost && tree.state.loading?.length) tree.api.collapse(tree.state.loading);
    }),
});
