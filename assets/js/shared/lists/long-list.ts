// The options that `SaladUI.LongList` sends as data.
import { extras, queryOwn } from "salad_ui";

/** One choice of a list, as Zag's collections take it. */
export interface Choice {
  value: string;
  label: string;
  disabled: boolean;
}

export interface LongList {
  /** The element that gets the rows. */
  el: HTMLElement;
  json: string;
  choices: Choice[];
  byValue: Map<string, Choice>;
}

export interface Rows {
  /** Brings the rows in step with the component, after a paint. */
  follow(): void;
  /** Scrolls to the highlight. There is none once the options are no longer data. */
  readonly reveal: (() => void) | undefined;
  stop(): void;
}

/** The state of a component that may have a long list. */
export interface Drawing {
  rows?: Rows;
}

export const LONG_LIST = "[data-choices]";

const parsed = new WeakMap<Element, LongList>();

/** A component's options, if they came as data. */
export function longListOf(root: HTMLElement): LongList | undefined {
  const [el] = queryOwn(root, LONG_LIST);
  if (!el) return;
  const json = el.dataset.choices as string;
  if (parsed.get(el)?.json !== json) {
    const byValue = new Map<string, Choice>();
    const choices: Choice[] = JSON.parse(json).map(
      ([label, value, disabled]: [string, string, unknown]) => {
        const choice = { value, label, disabled: !!disabled };
        byValue.set(value, choice);
        return choice;
      },
    );
    parsed.set(el, { el, json, choices, byValue });
  }
  return parsed.get(el);
}

const drawnWhole = new WeakSet<LongList>();

/** Call after each paint. With `salad_ui/long-list` it draws the rows in sight, and else all. */
export function drawLongList(list: { el: HTMLElement; state: Drawing; repaint(): void }): void {
  const long = !extras.drawRows && longListOf(list.el);
  extras.drawRows?.(list);
  if (!long || drawnWhole.has(long)) return;
  drawnWhole.add(long);
  const { el, choices } = long;
  // The core would miss rows that come in a patch.
  requestAnimationFrame(() =>
    el.replaceChildren(el.children[0] as Element, ...choices.map((it) => itemFor(el, it))),
  );
}

/** A new item. The core makes a part of it once it is in the page. */
export function itemFor(el: HTMLElement, { value, label, disabled }: Choice): HTMLElement {
  const item = (
    el.children[0] as HTMLTemplateElement
  ).content.children[0]?.cloneNode() as HTMLElement;
  item.dataset.value = value;
  item.textContent = label;
  item.toggleAttribute("data-disabled", disabled);
  return item;
}
