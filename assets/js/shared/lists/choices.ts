import {
  type Context,
  type Item,
  type Owned,
  type Props,
  queryOwn,
  type Shape,
  toList,
} from "salad_ui";
import { fold } from "../text/locale";
import type { Having } from "../types";
import { type Choice, longListOf } from "./long-list";

export type { Choice };

/** The state of a list that a query can narrow. */
export interface Filtering {
  /** The values of the choices that match. It is unset while there is no query. */
  matches?: Set<string>;
}

type List = Having<{ state: Filtering }>;

/** An `Item` lasts until a patch touches its component, and so does what was read from it. */
const read = new WeakMap<Item, Choice>();
const folded = new WeakMap<Choice, string>();

export const labelOf = (el: HTMLElement): string =>
  el.dataset.label ?? el.textContent.trim().replace(/\s+/g, " ");

/** The label of the item with this value, which can be had while the component sleeps. */
export function findLabel(list: Context<unknown, Shape>, value: string): string | undefined {
  const item = list.el.querySelector<HTMLElement>(
    `[data-part=item][data-value="${CSS.escape(value)}"]`,
  );
  return item ? labelOf(item) : longListOf(list.el)?.byValue.get(value)?.label;
}

/** Those of these values that an item has. */
export function offeredValues(values: string[], root: HTMLElement): string[] {
  if (!values.length) return values;
  const items = queryOwn(root, "[data-part^=item][data-value]");
  const offered = longListOf(root)?.byValue ?? new Set(items.map((item) => item.dataset.value));
  return values.filter((value) => offered.has(value));
}

/** The `value` of a control with a closed list of choices. One that no item has counts as none. */
export const chosenValues = { parse: toList, offered: offeredValues } satisfies Owned;

/** The item for a text that the browser has filled in, which may be its value or its label. */
export function choiceCalled(text: string, list: Context<unknown, Shape>): Choice | undefined {
  const choices = allChoices(list).filter(({ disabled }) => !disabled);
  const called = (key: "value" | "label") => choices.find((it) => fold(it[key]) === fold(text));
  return called("value") ?? called("label");
}

/** The argument of a list's `getItemProps`. */
export function choiceOf(item: Item): { item: Choice } {
  const choice = read.get(item) ?? {
    value: item.value,
    label: labelOf(item.el),
    disabled: !!item.disabled,
  };
  read.set(item, choice);
  return { item: choice };
}

/** A list's choices, from its data or else from its items. */
export const allChoices = (list: Context<unknown, Shape>): Choice[] =>
  longListOf(list.el)?.choices ?? list.items().map((item) => choiceOf(item).item);

/** The choices whose label holds `query`, whatever the case and accents. */
export function readChoices(list: List, query = ""): Choice[] {
  const wanted = fold(query.trim());
  const matches = allChoices(list).filter((choice) => {
    if (wanted && !folded.has(choice)) folded.set(choice, fold(choice.label));
    return !wanted || folded.get(choice)?.includes(wanted);
  });
  list.state.matches = wanted ? new Set(matches.map(({ value }) => value)) : undefined;
  return matches;
}

/** Whether the last `readChoices` left this item out. */
export const isFiltered = (item: Item, list: List): boolean =>
  !!list.state.matches && !list.state.matches.has(item.value);

interface GroupApi {
  getItemGroupProps(props: { id: string }): Props;
  getItemGroupLabelProps(props: { htmlFor: string }): Props;
}

/** Zag links a group to its label by an id that the markup need not have. */
export const groupProps = (api: GroupApi, { index }: Item): Props =>
  api.getItemGroupProps({ id: `${index}` });

export function groupLabelProps(api: GroupApi, { el }: Item, list: Context<unknown, Shape>): Props {
  const group = list.items("item-group").findLast((item) => item.el.contains(el));
  return api.getItemGroupLabelProps({ htmlFor: `${group?.index}` });
}

/** The parts of a group, which hides when a query leaves nothing in it. */
export const groupParts = {
  "item-group": (api: GroupApi, group: Item, list: List): Props => ({
    ...groupProps(api, group),
    hidden:
      !!list.state.matches &&
      !list.items().some((item) => !isFiltered(item, list) && group.el.contains(item.el)),
  }),
  "item-group-label": groupLabelProps,
};

/** The payload of `value-changed`: one value or `null`, or a list if there may be several. */
export const valuePayload = ({ value, items }: Props, multiple?: boolean): object => ({
  value: multiple ? value : (value[0] ?? null),
  items,
});

/** What a list submits: one value, which is empty for none, or all if there may be several. */
export const submitted = (values: string[], multiple?: boolean): string | string[] =>
  multiple ? values : (values[0] ?? "");
