/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  extras
} from "./L6BAMKZ4.js";
import {
  queryOwn
} from "./A4GRWVHJ.js";

// assets/js/shared/long-list.ts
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
    if (!extras.drawRows) {
      requestAnimationFrame(
        () => el.replaceChildren(el.children[0], ...choices.map((it) => itemFor(el, it)))
      );
    }
  }
  return parsed.get(el);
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
  itemFor
};
