// What a sleeping tree shows of its values. If the server rendered those into the rows, each change
// of one would send the whole tree again.
import type { Props } from "salad_ui";
import { findable } from "../../shared/browser/find-in-page";
import type { Having } from "../../shared/types";

export type Values = Record<"selectedValue" | "expandedValue" | "checkedValue", string[]>;

type Tree = Having<{
  options: { checkable?: boolean; defaultFocusedValue?: string | null };
  values: Values;
}>;

const ENABLED_ROW = "[role=treeitem]:not([aria-disabled])";

const nodeOf = (el: Element) => el.closest("[data-part=branch],[data-part=item]") as HTMLElement;
const valueAt = (el: Element) => nodeOf(el).dataset.value as string;

/** The values of the lazy branches that have no children yet. */
export const emptyLazyBranches = ({ el }: Tree): string[] =>
  [...el.querySelectorAll("[data-lazy]")]
    .filter((branch) => !branch.querySelector("[data-part=branch],[data-part=item]"))
    .map(valueAt);

function tabStop({ el, options, values }: Tree): Element | null {
  const wanted = CSS.escape(options.defaultFocusedValue ?? "");
  const node = el.querySelector(`[data-value="${wanted}"]`);
  const hides = (content: Element) =>
    content.contains(node) && !values.expandedValue.includes(valueAt(content));
  if (!node || [...el.querySelectorAll("[data-part=branch-content]")].some(hides))
    return el.querySelector(ENABLED_ROW);
  return node.querySelector("[role=treeitem]") ?? node;
}

export function asleep(tree: Tree): Record<string, (el: HTMLElement) => Props | undefined> {
  const { options, values } = tree;
  const selected = new Set(values.selectedValue);
  const expanded = new Set(values.expandedValue);
  const checked = new Set(options.checkable ? values.checkedValue : []);
  const stop = tabStop(tree);

  const row = (el: HTMLElement, leaves: Element[]): Props => {
    const ticks = leaves.filter((leaf) => checked.has(valueAt(leaf))).length;
    const isWhole = ticks === leaves.length;
    return {
      ...((el === stop || el.matches("a")) && { tabIndex: el === stop ? 0 : -1 }),
      ...(selected.has(valueAt(el)) && {
        "aria-selected": el.matches(ENABLED_ROW) || undefined,
        "data-selected": true,
      }),
      ...(ticks > 0 && {
        "aria-checked": isWhole || "mixed",
        [isWhole ? "data-checked" : "data-indeterminate"]: true,
      }),
    };
  };

  const state = (el: HTMLElement) => ({
    "data-state": expanded.has(valueAt(el)) ? "open" : "closed",
  });

  return {
    branch: state,
    "branch-text": state,
    item(el) {
      const props = row(el, [el]);
      return Object.keys(props).length ? props : undefined;
    },
    "branch-control": (el) => ({
      ...row(el, checked.size ? [...nodeOf(el).querySelectorAll("[data-part=item]")] : []),
      ...state(el),
      "aria-expanded": expanded.has(valueAt(el)),
    }),
    "branch-content": (el) =>
      findable({ hidden: !expanded.has(valueAt(el)) }, !!el.closest("[data-disabled]")),
  };
}
