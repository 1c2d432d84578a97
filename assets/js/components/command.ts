import { type Context, defineComponent, type Item, type Props, type Shape } from "salad_ui";
import { onHotkey } from "../shared/browser/keys";
import { dispatchCommand } from "../shared/commands";
import { showResults } from "../shared/lists/changes";
import { labelOf } from "../shared/lists/choices";
import { stateless } from "../shared/stateless";
import { fold } from "../shared/text/locale";

interface Data extends Shape {
  options: {
    /** `false` leaves the filtering to the server. */
    filter?: boolean;
    loading?: boolean;
    debounce?: number;
    loopFocus?: boolean;
    closeOnSelect?: boolean;
    hotkey?: string | string[];
  };
  state: {
    query?: string;
    /** The items that match, and their elements. */
    matches?: Item[];
    shown?: Set<HTMLElement>;
    /** The item that the user has moved to. These outlast a patch, which an `Item` does not. */
    key?: string;
    index?: number;
    /** The highlighted item. */
    active?: Item;
    /** The debounce of the query, and then the server's answer to it. */
    timer?: number;
    answer?: Promise<unknown>;
    /** The server has yet to answer the latest query. */
    isOutdated?: boolean;
    /** Enter was pressed before the results came, and runs the first of them. */
    wantsFirst?: boolean;
  };
}

type Palette = Context<unknown, Data>;

/** Every word of the query must be somewhere in the item's text or keywords. */
function filter(palette: Palette): Item[] {
  const { options, state } = palette;
  const words = options.filter === false ? [] : fold(state.query ?? "").split(/\s+/);
  return palette.items().filter(({ el }) => {
    const text = fold(`${labelOf(el)} ${el.dataset.keywords ?? ""}`);
    return words.every((word) => text.includes(word));
  });
}

const keyOf = ({ value, el }: Item) => value ?? labelOf(el);
const idOf = ({ el }: Palette, { index }: Item) => `${el.id}:item:${index}`;
const choosable = ({ state }: Palette): Item[] =>
  state.matches?.filter(({ disabled }) => !disabled) ?? [];

/** Works out the matches and the highlighted item, once for each paint. */
function survey(palette: Palette): void {
  const { state } = palette;
  state.matches = filter(palette);
  state.shown = new Set(state.matches.map(({ el }) => el));
  const items = choosable(palette);
  const chosen = items.filter((item) => keyOf(item) === state.key);
  // Two items may have the same text.
  state.active =
    chosen.find(({ index }) => index === state.index) ??
    chosen[0] ??
    (state.query ? undefined : items.find(({ el }) => el.hasAttribute("data-default"))) ??
    items[0];
}

function highlight(palette: Palette, item: Item | undefined): void {
  Object.assign(palette.state, { key: item && keyOf(item), index: item?.index });
  palette.repaint();
}

function search(palette: Palette, query: string): void {
  const { state, options } = palette;
  if (query === (state.query ?? "")) return;
  state.query = query;
  highlight(palette, undefined);
  palette.part("list")?.scrollTo(0, 0);
  clearTimeout(state.timer);
  state.wantsFirst = false;
  state.isOutdated = palette.isMapped("query-changed");
  if (state.isOutdated) state.timer = setTimeout(() => ask(palette), options.debounce ?? 200);
}

/** Tells the server of the query. The items are up to date once it has answered the latest one. */
async function ask(palette: Palette): Promise<void> {
  const { state } = palette;
  clearTimeout(state.timer);
  state.timer = undefined;
  const answer = palette.emit("query-changed", { query: state.query });
  state.answer = answer;
  await answer;
  if (state.answer !== answer || state.timer) return;
  state.isOutdated = false;
  palette.repaint();
}

/** Whether the items are the server's results for an older query. */
const awaitsResults = ({ options, state }: Palette): boolean =>
  options.filter === false && !!(state.isOutdated || options.loading);

/** Enter runs the highlighted item. Unless the user has moved to it, it waits for new results. */
function pressEnter(palette: Palette): void {
  const { state } = palette;
  state.wantsFirst = awaitsResults(palette) && state.key === undefined;
  if (!state.wantsFirst) state.active?.el.click();
  else if (state.timer) ask(palette);
}

/** Sends a command to the dialog around the palette. */
function tellDialog({ el }: Palette, command: string): void {
  dispatchCommand(el.closest("[data-component=dialog]"), command);
}

function onKeyDown(palette: Palette, event: KeyboardEvent): void {
  const { state, options } = palette;
  if (event.isComposing || event.shiftKey) return;
  const items = choosable(palette);
  const at = state.active ? items.indexOf(state.active) : -1;
  const step = (by: number) =>
    options.loopFocus ? items.at((at + by) % items.length) : items[at + by];
  const moves: Record<string, Item | undefined> = {
    ArrowDown: step(1),
    ArrowUp: step(-1),
    PageUp: items[0],
    PageDown: items.at(-1),
  };
  if (event.key !== "Enter" && !(event.key in moves)) return;
  event.preventDefault();
  if (event.key === "Enter") pressEnter(palette);
  const next = moves[event.key];
  if (!next) return;
  highlight(palette, next);
  next.el.scrollIntoView({ block: "nearest" });
}

function itemProps(_api: unknown, item: Item, palette: Palette): Props {
  const { state, options } = palette;
  const isActive = state.active?.el === item.el;
  return {
    id: idOf(palette, item),
    role: "option",
    hidden: !state.shown?.has(item.el),
    "aria-selected": isActive,
    "aria-disabled": item.disabled || undefined,
    "data-highlighted": isActive,
    onPointerMove: () => item.disabled || isActive || highlight(palette, item),
    onClick(event: Event) {
      if (item.disabled) {
        event.preventDefault();
        event.stopPropagation();
        return;
      }
      palette.emit("select", { value: keyOf(item) }, item.el);
      if (options.closeOnSelect) tellDialog(palette, "close");
    },
  };
}

export default defineComponent({
  name: "command",
  ...stateless,
  types: {} as Data,

  parts: {
    // The root is painted first, so the other parts can read what `survey` has found.
    root(_api, _item, palette) {
      survey(palette);
      return {};
    },
    input: (_api, _item, palette) => ({
      value: palette.state.query ?? "",
      role: "combobox",
      "aria-autocomplete": "list",
      "aria-expanded": true,
      "aria-controls": `${palette.el.id}:list`,
      "aria-activedescendant": palette.state.active && idOf(palette, palette.state.active),
      onKeyDown: (event: KeyboardEvent) => onKeyDown(palette, event),
      onChange(event: Event) {
        const input = event.target as HTMLInputElement;
        // Only a field with a name is news to a form around it.
        if (!input.name) event.stopPropagation();
        search(palette, input.value);
      },
    }),
    list: (_api, _item, { el, options }) => ({
      id: `${el.id}:list`,
      role: "listbox",
      "aria-busy": options.loading,
      // The focus stays in the input.
      onMouseDown: (event: Event) => event.preventDefault(),
    }),
    item: itemProps,
    "item-group": (_api, { el }, { state }) => ({
      hidden: !state.matches?.some((item) => el.contains(item.el)),
    }),
    separator: (_api, _item, { state }) => ({ hidden: !!state.query }),
    empty: (_api, _item, { state, options }) => ({
      hidden: !!state.matches?.length || !!options.loading,
    }),
  },

  commands: {
    setQuery: (_api, { query }, palette) => search(palette, String(query ?? "")),
    clear(_api, _params, palette) {
      search(palette, "");
      highlight(palette, undefined);
    },
  },

  painted(_api, palette) {
    const { state } = palette;
    if (awaitsResults(palette)) return;
    showResults(palette.part("list"), state.query ?? "");
    if (!state.wantsFirst) return;
    state.wantsFirst = false;
    // This paint may be part of a patch, during which events are dropped, so the click waits for
    // a microtask. If the user has left the input or moved the highlight, nothing is run.
    queueMicrotask(() => {
      const isInUse = palette.part("input") === document.activeElement;
      if (isInUse && state.key === undefined) state.active?.el.click();
    });
  },

  // An answer that was due will never come, and Enter would wait for it for ever.
  reconnected(palette) {
    palette.state.wantsFirst = false;
    if (palette.state.isOutdated) ask(palette);
  },

  setup(palette) {
    const stop = onHotkey(
      () => palette.options.hotkey,
      () => tellDialog(palette, "toggle"),
    );
    return () => {
      stop();
      clearTimeout(palette.state.timer);
    };
  },
});
