/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  longListOf
} from "./Y3VTPUVG.js";
import {
  fold
} from "./GWC6ES3C.js";
import {
  queryOwn,
  toList
} from "./HHI2YXSO.js";

// assets/js/shared/lists/choices.ts
var read = /* @__PURE__ */ new WeakMap();
var folded = /* @__PURE__ */ new WeakMap();
var labelOf = (el) => el.dataset.label ?? el.textContent.trim().replace(/\s+/g, " ");
function findLabel(list, value) {
  const item = list.el.querySelector(
    `[data-part=item][data-value="${CSS.escape(value)}"]`
  );
  return item ? labelOf(item) : longListOf(list.el)?.byValue.get(value)?.label;
}
function offeredValues(values, root) {
  if (!values.length) return values;
  const items = queryOwn(root, "[data-part^=item][data-value]");
  const offered = longListOf(root)?.byValue ?? new Set(items.map((item) => item.dataset.value));
  return values.filter((value) => offered.has(value));
}
var chosenValues = { parse: toList, offered: offeredValues };
function choiceCalled(text, list) {
  const choices = allChoices(list).filter(({ disabled }) => !disabled);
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
var allChoices = (list) => longListOf(list.el)?.choices ?? list.items().map((item) => choiceOf(item).item);
function readChoices(list, query = "") {
  const wanted = fold(query.trim());
  const matches = allChoices(list).filter((choice) => {
    if (wanted && !folded.has(choice)) folded.set(choice, fold(choice.label));
    return !wanted || folded.get(choice)?.includes(wanted);
  });
  list.state.matches = wanted ? new Set(matches.map(({ value }) => value)) : void 0;
  return matches;
}
var isFiltered = (item, list) => !!list.state.matches && !list.state.matches.has(item.value);
var groupProps = (api, { index }) => api.getItemGroupProps({ id: `${index}` });
function groupLabelProps(api, { el }, list) {
  const group = list.items("item-group").findLast((item) => item.el.contains(el));
  return api.getItemGroupLabelProps({ htmlFor: `${group?.index}` });
}
var groupParts = {
  "item-group": (api, group, list) => ({
    ...groupProps(api, group),
    hidden: !!list.state.matches && !list.items().some((item) => !isFiltered(item, list) && group.el.contains(item.el))
  }),
  "item-group-label": groupLabelProps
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
  allChoices,
  readChoices,
  isFiltered,
  groupProps,
  groupLabelProps,
  groupParts,
  valuePayload,
  submitted
};
