import { report } from "./errors";
import { type Props, readJson } from "./json";
import { ROOT } from "./roots";

/** An item's arguments. Its inner parts share them. */
export interface Item {
  /** `data-value`. Undefined for a part that is in no item and has none. */
  value: string;
  /** `data-index`, or the position among the parts of the same name. */
  index: number;
  disabled: boolean | undefined;
  /** The element that these were read from. */
  el: HTMLElement;
}

export interface Part {
  name: string;
  /** The element that takes the props: for a trigger that wraps a button, that button. */
  el: HTMLElement;
  /** The element that has the `data-part`. */
  marked: HTMLElement;
  item: Item;
}

const CONTROL = "button,a[href],input:not([hidden],[type=hidden]),select,textarea,[tabindex]";

/** The elements that match `selector` in a component, without those of nested components. */
export function queryOwn<E extends HTMLElement>(root: Element, selector: string): E[] {
  return [...root.querySelectorAll<E>(selector)].filter((el) => el.closest(ROOT) === root);
}

/** The element that stands for a part. A trigger hands over to the control that it wraps. */
export function controlOf(marked: HTMLElement, name: string): HTMLElement {
  const wraps = /^(?!context|drag).*trigger$/.test(name) && !marked.matches("button,a");
  return (wraps && marked.querySelector<HTMLElement>(CONTROL)) || marked;
}

/** What a part hands down to the parts inside it. */
interface Scope {
  item?: Item;
  inItem?: boolean;
  /** The `data-parts` list that applies. */
  wired?: string[];
}

/**
 * Lists a component's parts in document order, the root first.
 *
 * `knows` tells whether the component has a part of some name, and `serverAttr` reads an attribute
 * unless the client wrote it.
 */
export function findParts(
  root: HTMLElement,
  knows: (name: string) => boolean,
  serverAttr: (el: HTMLElement, name: string) => string | null,
): Part[] {
  const parts: Part[] = [];
  const scopes = new Map<Element | null | undefined, Scope>();
  const counts: Record<string, number> = {};

  const readItem = (el: HTMLElement, name: string, outer?: Item): Item => {
    const disabled = serverAttr(el, "data-disabled");
    counts[name] = (counts[name] ?? -1) + 1;
    return {
      value: serverAttr(el, "data-value") as string,
      index: Number(serverAttr(el, "data-index") ?? counts[name]),
      disabled: (disabled !== null && disabled !== "false") || outer?.disabled,
      el,
    };
  };

  parts.push({ name: "root", el: root, marked: root, item: readItem(root, "root") });
  scopes.set(root, { wired: wiredIn(root) });

  for (const marked of root.querySelectorAll<HTMLElement>("[data-part]:not([data-withdrawn])")) {
    const scope = scopes.get(marked.parentElement?.closest(`[data-part],${ROOT}`));
    if (!scope || marked.hasAttribute("data-component")) continue;
    scopes.set(marked, scope);

    const given = marked.getAttribute("data-part") as string;
    const isShort = scope.inItem && !given.startsWith("item") && knows(`item-${given}`);
    const name = isShort ? `item-${given}` : given;
    const listed = (entry: string) => entry === name || `item-${entry}` === name;
    if (parts.at(-1)?.el === marked) continue;
    if (name !== "item" && scope.wired && !scope.wired.some(listed)) continue;
    if (!knows(name)) {
      report(root, `"${given}" is not a part of ${root.dataset.component}. Fix its data-part.`);
      continue;
    }

    const isItem =
      name === "item" ||
      (serverAttr(marked, "data-value") ?? serverAttr(marked, "data-index")) !== null;
    const item = (!isItem && scope.item) || readItem(marked, name, scope.item);
    item.value ??= (name === "item" ? undefined : scope.item?.value) as string;
    if (isItem) {
      const inItem = scope.inItem || name === "item";
      scopes.set(marked, { item, inItem, wired: name === "item" ? wiredIn(marked) : scope.wired });
    }
    parts.push({ name, el: controlOf(marked, name), marked, item });
  }
  return parts;
}

function wiredIn(el: Element): string[] | undefined {
  const names = readJson<string[]>(el, "data-parts", []);
  return names.length ? names : undefined;
}

/** Gives a button's props to an element that is none: a trigger that holds only text. */
export function asButton(el: HTMLElement, props: Props): Props {
  if (props.type !== "button" || el.matches("button,input")) return props;
  const { type: _type, disabled, ...rest } = props;
  return {
    role: "button",
    tabIndex: disabled ? -1 : 0,
    "aria-disabled": disabled || undefined,
    ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)),
    ...(props.onClick && {
      onKeyDown(event: KeyboardEvent) {
        props.onKeyDown?.(event);
        if (event.defaultPrevented || event.target !== el) return;
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        if (!disabled) el.click();
      },
    }),
  };
}
