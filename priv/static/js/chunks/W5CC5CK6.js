/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  fold
} from "./XIRNQNHD.js";
import {
  queryOwn,
  toList
} from "./CM5KKU4G.js";

// assets/js/shared/choices.ts
var read = /* @__PURE__ */ new WeakMap();
var folded = /* @__PURE__ */ new WeakMap();
var labelOf = (el) => el.dataset.label ?? el.textContent.trim().replace(/\s+/g, " ");
function findLabel(list, value) {
  const item = list.el.querySelector(
    `[data-part=item][data-value="${CSS.escape(value)}"]`
  );
  return item ? labelOf(item) : void 0;
}
function offeredValues(values, root) {
  if (!values.length) return values;
  const items = queryOwn(root, "[data-part^=item][data-value]");
  const offered = new Set(items.map((item) => item.dataset.value));
  return values.filter((value) => offered.has(value));
}
var chosenValues = { parse: toList, offered: offeredValues };
function choiceCalled(text, list) {
  const choices = list.items().map((item) => choiceOf(item).item).filter(({ disabled }) => !disabled);
  const called = (key) => choices.find((it) => fold(it[key]) === fold(text));
  return called("value") ?? called("label");
}
function choiceOf(item) {
  const choice = read.get(item) ?? {
    value: item.value,
    label: labelOf(item.el),
    disabled: !!item.disabled
  };
  read.set(item, choice);
  return { item: choice };
}
function readChoices(list, query = "") {
  const wanted = fold(query.trim());
  const choices = list.items().map((item) => choiceOf(item).item);
  const matches = choices.filter((choice) => {
    if (wanted && !folded.has(choice)) folded.set(choice, fold(choice.label));
    return !wanted || folded.get(choice)?.includes(wanted);
  });
  list.state.matches = wanted ? new Set(matches) : void 0;
  return matches;
}
var isFiltered = (item, list) => !!list.state.matches && !list.state.matches.has(choiceOf(item).item);
var groupParts = {
  "item-group": (api, { index, el }, list) => ({
    ...api.getItemGroupProps({ id: `${index}` }),
    hidden: !!list.state.matches && !list.items().some((item) => !isFiltered(item, list) && el.contains(item.el))
  }),
  "item-group-label": (api, { el }, list) => {
    const group = list.items("item-group").findLast((item) => item.el.contains(el));
    return api.getItemGroupLabelProps({ htmlFor: `${group?.index}` });
  }
};
var valuePayload = ({ value, items }, multiple) => ({
  value: multiple ? value : value[0] ?? null,
  items
});
var submitted = (values, multiple) => multiple ? values : values[0] ?? "";

export {
  labelOf,
  findLabel,
  offeredValues,
  chosenValues,
  choiceCalled,
  choiceOf,
  readChoices,
  isFiltered,
  groupParts,
  valuePayload,
  submitted
};
