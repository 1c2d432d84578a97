/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  extras
} from "./L6BAMKZ4.js";
import {
  queryOwn
} from "./HHI2YXSO.js";

// assets/js/shared/lists/long-list.ts
var LONG_LIST = "[data-choices]";
var parsed = /* @__PURE__ */ new WeakMap();
function longListOf(root) {
  const [el] = queryOwn(root, LONG_LIST);
  if (!el) return;
  const json = el.dataset.choices;
  if (parsed.get(el)?.json !== json) {
    const byValue = /* @__PURE__ */ new Map();
    const choices = JSON.parse(json).map(
      ([label, value, disabled]) => {
        const choice = { value, label, disabled: !!disabled };
        byValue.set(value, choice);
        return choice;
      }
    );
    parsed.set(el, { el, json, choices, byValue });
  }
  return parsed.get(el);
}
var drawnWhole = /* @__PURE__ */ new WeakSet();
function drawLongList(list) {
  const long = !extras.drawRows && longListOf(list.el);
  extras.drawRows?.(list);
  if (!long || drawnWhole.has(long)) return;
  drawnWhole.add(long);
  const { el, choices } = long;
  requestAnimationFrame(
    () => el.replaceChildren(el.children[0], ...choices.map((it) => itemFor(el, it)))
  );
}
function itemFor(el, { value, label, disabled }) {
  const item = el.children[0].content.children[0]?.cloneNode();
  item.dataset.value = value;
  item.textContent = label;
  item.toggleAttribute("data-disabled", disabled);
  return item;
}

export {
  LONG_LIST,
  longListOf,
  drawLongList,
  itemFor
};
