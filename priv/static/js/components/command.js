/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  stateless
} from "../chunks/YHJUTYDW.js";
import {
  dispatchCommand
} from "../chunks/TK4S6JIY.js";
import {
  onHotkey
} from "../chunks/CEKACUIU.js";
import {
  showResults
} from "../chunks/AEMF3IO3.js";
import {
  labelOf
} from "../chunks/OQGT633R.js";
import "../chunks/Y3VTPUVG.js";
import {
  fold
} from "../chunks/GWC6ES3C.js";
import "../chunks/HRVV6NLS.js";
import {
  defineComponent
} from "../chunks/W5DVWDNV.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/HHI2YXSO.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// assets/js/components/command.ts
function filter(palette) {
  const { options, state } = palette;
  const words = options.filter === false ? [] : fold(state.query ?? "").split(/\s+/);
  return palette.items().filter(({ el }) => {
    const text = fold(`${labelOf(el)} ${el.dataset.keywords ?? ""}`);
    return words.every((word) => text.includes(word));
  });
}
var keyOf = ({ value, el }) => value ?? labelOf(el);
var idOf = ({ el }, { index }) => `${el.id}:item:${index}`;
var choosable = ({ state }) => state.matches?.filter(({ disabled }) => !disabled) ?? [];
function survey(palette) {
  const { state } = palette;
  state.matches = filter(palette);
  state.shown = new Set(state.matches.map(({ el }) => el));
  const items = choosable(palette);
  const chosen = items.filter((item) => keyOf(item) === state.key);
  state.active = chosen.find(({ index }) => index === state.index) ?? chosen[0] ?? (state.query ? void 0 : items.find(({ el }) => el.hasAttribute("data-default"))) ?? items[0];
}
function highlight(palette, item) {
  Object.assign(palette.state, { key: item && keyOf(item), index: item?.index });
  palette.repaint();
}
function search(palette, query) {
  const { state, options } = palette;
  if (query === (state.query ?? "")) return;
  state.query = query;
  highlight(palette, void 0);
  palette.part("list")?.scrollTo(0, 0);
  clearTimeout(state.timer);
  state.wantsFirst = false;
  state.isOutdated = palette.isMapped("query-changed");
  if (state.isOutdated) state.timer = setTimeout(() => ask(palette), options.debounce ?? 200);
}
async function ask(palette) {
  const { state } = palette;
  clearTimeout(state.timer);
  state.timer = void 0;
  const answer = palette.emit("query-changed", { query: state.query });
  state.answer = answer;
  await answer;
  if (state.answer !== answer || state.timer) return;
  state.isOutdated = false;
  palette.repaint();
}
var awaitsResults = ({ options, state }) => options.filter === false && !!(state.isOutdated || options.loading);
function pressEnter(palette) {
  const { state } = palette;
  state.wantsFirst = awaitsResults(palette) && state.key === void 0;
  if (!state.wantsFirst) state.active?.el.click();
  else if (state.timer) ask(palette);
}
function tellDialog({ el }, command) {
  dispatchCommand(el.closest("[data-component=dialog]"), command);
}
function onKeyDown(palette, event) {
  const { state, options } = palette;
  if (event.isComposing || event.shiftKey) return;
  const items = choosable(palette);
  const at = state.active ? items.indexOf(state.active) : -1;
  const step = (by) => options.loopFocus ? items.at((at + by) % items.length) : items[at + by];
  const moves = {
    ArrowDown: step(1),
    ArrowUp: step(-1),
    PageUp: items[0],
    PageDown: items.at(-1)
  };
  if (event.key !== "Enter" && !(event.key in moves)) return;
  event.preventDefault();
  if (event.key === "Enter") pressEnter(palette);
  const next = moves[event.key];
  if (!next) return;
  highlight(palette, next);
  next.el.scrollIntoView({ block: "nearest" });
}
function itemProps(_api, item, palette) {
  const { state, options } = palette;
  const isActive = state.active?.el === item.el;
  return {
    id: idOf(palette, item),
    role: "option",
    hidden: !state.shown?.has(item.el),
    "aria-selected": isActive,
    "aria-disabled": item.disabled || void 0,
    "data-highlighted": isActive,
    onPointerMove: () => item.disabled || isActive || highlight(palette, item),
    onClick(event) {
      if (item.disabled) {
        event.preventDefault();
        event.stopPropagation();
        return;
      }
      palette.emit("select", { value: keyOf(item) }, item.el);
      if (options.closeOnSelect) tellDialog(palette, "close");
    }
  };
}
var command_default = defineComponent({
  name: "command",
  ...stateless,
  types: {},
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
      onKeyDown: (event) => onKeyDown(palette, event),
      onChange(event) {
        const input = event.target;
        if (!input.name) event.stopPropagation();
        search(palette, input.value);
      }
    }),
    list: (_api, _item, { el, options }) => ({
      id: `${el.id}:list`,
      role: "listbox",
      "aria-busy": options.loading,
      // The focus stays in the input.
      onMouseDown: (event) => event.preventDefault()
    }),
    item: itemProps,
    "item-group": (_api, { el }, { state }) => ({
      hidden: !state.matches?.some((item) => el.contains(item.el))
    }),
    separator: (_api, _item, { state }) => ({ hidden: !!state.query }),
    empty: (_api, _item, { state, options }) => ({
      hidden: !!state.matches?.length || !!options.loading
    })
  },
  commands: {
    setQuery: (_api, { query }, palette) => search(palette, String(query ?? "")),
    clear(_api, _params, palette) {
      search(palette, "");
      highlight(palette, void 0);
    }
  },
  painted(_api, palette) {
    const { state } = palette;
    if (awaitsResults(palette)) return;
    showResults(palette.part("list"), state.query ?? "");
    if (!state.wantsFirst) return;
    state.wantsFirst = false;
    queueMicrotask(() => {
      const isInUse = palette.part("input") === document.activeElement;
      if (isInUse && state.key === void 0) state.active?.el.click();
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
      () => tellDialog(palette, "toggle")
    );
    return () => {
      stop();
      clearTimeout(palette.state.timer);
    };
  }
});
export {
  command_default as default
};
