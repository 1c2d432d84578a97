import {
  defaultRangeExtractor,
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type VirtualizerOptions,
} from "@tanstack/virtual-core";
import type { Context, Shape } from "salad_ui";
import {
  type Choice,
  type Drawing,
  itemFor,
  type LongList,
  longListOf,
  type Rows,
} from "./long-list";

interface Api {
  collection: { items: Choice[]; toString(): string };
  highlightedValue: string | null;
}

export type List = Context<Api, Shape & { state: Drawing }>;

/** A choice, the heading of its `group`, or with neither a line. */
interface Row {
  key: string;
  choice?: Choice;
  /** A choice's place among those on offer, from 1. */
  position?: number;
  group?: Break;
}

/** Where a line or a group goes among the choices, and the group's size and name. */
type Break = [index: number, size?: number, name?: string];

/** The height of a row until it is measured, in pixels. */
const ESTIMATE = 32;

const TEMPLATES = { group: 1, heading: 2, line: 3 };

const isSame = (a: Choice[], b: Choice[]) =>
  a === b || (a.length === b.length && a.every((choice, index) => choice === b[index]));

/** The rows for `matches`, which are some of the list's choices, in order. */
function rowsOf({ el, choices }: LongList, matches: Choice[]): Row[] {
  const breaks: Break[] = JSON.parse(el.dataset.breaks ?? "[]");
  const rows: Row[] = [];
  let [position, passed] = [0, 0];
  let group: Break | undefined;
  choices.forEach((choice, index) => {
    if (group && index >= group[0] + (group[1] as number)) group = undefined;
    for (; breaks[passed]?.[0] === index; passed++) {
      if (breaks[passed]?.[1]) group = breaks[passed];
      else rows.push({ key: `line ${passed}` });
    }
    if (choice !== matches[position]) return;
    if (group && rows.at(-1)?.group !== group) rows.push({ key: `group ${group[0]}`, group });
    rows.push({ key: `${index}`, choice, position: ++position, group });
  });
  return rows;
}

/** Gives `parent` these children, and moves none that is in place: that would cost it a click. */
function arrange(parent: Element, children: Element[]): void {
  for (const el of [...parent.children]) if (!children.includes(el)) el.remove();
  children.forEach((el, index) => {
    if (parent.children[index] !== el) parent.insertBefore(el, parent.children[index] ?? null);
  });
}

/** Draws the rows of a long list that are in sight, and the highlighted one wherever it is. */
export class VirtualRows implements Rows {
  private long: LongList | undefined;
  private matches: Choice[] = [];
  private breaks: string | undefined;
  private version = 0;
  private rows: Row[] = [];
  private keyOf = (index: number) => this.rows[index]?.key ?? index;
  /** The elements in the page, each by the choice or group that it shows, or else by its row. */
  private drawn = new Map<object, HTMLElement>();
  private virtualizer: Virtualizer<HTMLElement, HTMLElement> | undefined;
  private unmount: (() => void) | undefined;
  private padding = 0;
  private frame = 0;
  /** The highlight has moved, and the rows may not have had their new height yet. */
  private revealsAgain = false;

  constructor(private list: List) {}

  follow(): void {
    const long = longListOf(this.list.el);
    if (long?.el !== this.long?.el) this.stop();
    if (long) this.read(long);
    this.long = long;
    cancelAnimationFrame(this.frame);
    // The core reads the parts again when rows come. That must not fall in the middle of a change.
    if (this.isShown || this.virtualizer) this.frame = requestAnimationFrame(() => this.update());
  }

  get reveal(): (() => void) | undefined {
    if (!longListOf(this.list.el)) return undefined;
    return () => {
      this.revealsAgain = this.frame !== 0;
      this.scrollToHighlight();
    };
  }

  private scrollToHighlight(): void {
    const { virtualizer, highlighted } = this;
    if (!virtualizer || this.list.api.highlightedValue == null) return;
    // What is no row is a combobox's own choice, which comes after them all.
    if (highlighted < 0) virtualizer.scrollToOffset(virtualizer.scrollElement?.scrollHeight ?? 0);
    else virtualizer.scrollToIndex(this.rows[highlighted]?.position === 1 ? 0 : highlighted);
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
    this.unmount?.();
    this.virtualizer = this.unmount = undefined;
    for (const el of this.drawn.values()) el.remove();
    this.drawn.clear();
  }

  private get isShown(): boolean {
    return !!this.long && this.list.part("content")?.hidden === false;
  }

  private get highlighted(): number {
    const value = this.list.api.highlightedValue;
    return value == null ? -1 : this.rows.findIndex(({ choice }) => choice?.value === value);
  }

  private read(long: LongList): void {
    const { collection } = this.list.api;
    const { items } = collection;
    // A combobox may end with a choice of its own, which is not drawn here.
    const own = long.byValue.has(items.at(-1)?.value as string) ? undefined : items.at(-1);
    const matches = own ? items.slice(0, -1) : items;
    const { breaks } = long.el.dataset;
    if (long !== this.long || breaks !== this.breaks || !isSame(matches, this.matches)) {
      this.rows = rowsOf(long, matches);
      this.keyOf = (index) => this.rows[index]?.key ?? index;
      this.version++;
      this.virtualizer?.setOptions(this.options());
    }
    this.matches = matches;
    this.breaks = breaks;
    // Zag prints the whole list at each event, to see if it has changed.
    const signature = `${this.version} ${own?.value}`;
    collection.toString = () => signature;
  }

  private update(): void {
    const { revealsAgain } = this;
    [this.frame, this.revealsAgain] = [0, false];
    if (!this.isShown) {
      this.stop();
    } else if (this.virtualizer) {
      this.virtualizer.setOptions(this.options());
      this.draw();
      this.virtualizer._willUpdate();
      if (revealsAgain) this.scrollToHighlight();
    } else {
      this.start();
    }
  }

  private start(): void {
    const { el } = this.long as LongList;
    this.padding = Number.parseFloat(getComputedStyle(el.parentElement as Element).paddingTop);
    this.virtualizer = new Virtualizer(this.options());
    this.unmount = this.virtualizer._didMount();
    el.style.position = "relative";
    el.style.height = `${this.virtualizer.getTotalSize()}px`;
    this.virtualizer._willUpdate();
    this.scrollToHighlight();
    this.draw();
  }

  private options(): VirtualizerOptions<HTMLElement, HTMLElement> {
    const { highlighted, padding } = this;
    return {
      count: this.rows.length,
      getItemKey: this.keyOf,
      getScrollElement: () => this.long?.el.parentElement ?? null,
      estimateSize: () => ESTIMATE,
      // Only the observer measures, which forces no layout. A row that is hidden keeps its height.
      measureElement: (el, entry, { itemSizeCache }) =>
        Math.round(entry?.borderBoxSize[0]?.blockSize ?? 0) ||
        (itemSizeCache.get(this.keyOf(Number(el.dataset.row))) ?? ESTIMATE),
      // `aria-activedescendant` needs an element to point at.
      rangeExtractor: (range) =>
        [...new Set([...defaultRangeExtractor(range), highlighted])]
          .filter((index) => index >= 0)
          .sort((a, b) => a - b),
      indexAttribute: "data-row",
      overscan: 4,
      scrollMargin: padding,
      scrollPaddingStart: padding,
      scrollPaddingEnd: padding,
      scrollToFn: elementScroll,
      observeElementRect,
      observeElementOffset,
      onChange: () => this.draw(),
    };
  }

  private draw(): void {
    const { virtualizer, long, drawn: before } = this;
    if (!virtualizer || !long) return;
    const top = [long.el.querySelector("template") as Element];
    const children = new Map<Element, Element[]>([[long.el, top]]);
    const rows: HTMLElement[] = [];
    this.drawn = new Map();
    const keep = (key: object, make: () => HTMLElement) => {
      const el = this.drawn.get(key) ?? before.get(key) ?? make();
      this.drawn.set(key, el);
      return el;
    };

    for (const { index, start } of virtualizer.getVirtualItems()) {
      const row = this.rows[index] as Row;
      const el = keep(row.choice ?? row, () => this.makeRow(row));
      el.dataset.row = `${index}`;
      el.style.top = `${start - this.padding}px`;
      if (row.choice) {
        el.setAttribute("aria-posinset", `${row.position}`);
        el.setAttribute("aria-setsize", `${this.matches.length}`);
      }
      const { group } = row;
      const parent = group ? keep(group, () => this.makeGroup(group)) : long.el;
      if (!children.has(parent)) top.push(parent);
      children.set(parent, children.get(parent) ?? []);
      children.get(parent)?.push(el);
      rows.push(el);
    }
    for (const [parent, els] of children) arrange(parent, els);
    long.el.style.height = `${virtualizer.getTotalSize()}px`;
    for (const el of [...rows, null]) virtualizer.measureElement(el);
  }

  private makeRow({ choice, group }: Row): HTMLElement {
    const el = choice
      ? itemFor((this.long as LongList).el, choice)
      : this.copy(group ? "heading" : "line");
    if (!choice) el.textContent = group?.[2] ?? "";
    Object.assign(el.style, { position: "absolute", insetInline: "0" });
    return el;
  }

  /** It has its name itself, since its heading may be out of sight. */
  private makeGroup([, , name]: Break): HTMLElement {
    const el = this.copy("group");
    el.setAttribute("aria-label", name as string);
    return el;
  }

  private copy(name: keyof typeof TEMPLATES): HTMLElement {
    const models = this.long?.el.querySelector("template")?.content.children;
    return models?.[TEMPLATES[name]]?.cloneNode(true) as HTMLElement;
  }
}
