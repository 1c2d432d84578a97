import { type Context, type Item, type Owned, type Props, queryOwn, toList } from "salad_ui";
import { fold } from "./locale";

/** One choice of a list, as Zag's collections take it. */
export interface Choice {
  value: string;
  label: string;
  disabled: boolean;
}

/** An `Item` lasts until a patch touches its component, and so does what was read from it. */
const read = new WeakMap<Item, Choice>();
const folded = new WeakMap<Choice, string>();

export const labelOf = (el: HTMLElement): string =>
  el.dataset.label ?? el.textContent.trim().replace(/\s+/g, " ");

/** The label of the item with this value, which can be had while the component sleeps. */
export function findLabel(list: Context<unknown>, value: string): string | undefined {
  const item = list.el.querySelector<HTMLElement>(
    `[data-part=item][data-value="${CSS.escape(value)}"]`,
  );
  return item ? labelOf(item) : undefined;
}

/** Those of these values that an item in the markup has. */
export function offeredValues(values: string[], root: HTMLElement): string[] {
  if (!values.length) return values;
  const items = queryOwn(root, "[data-part^=item][data-value]");
  const offered = new Set(items.map((item) => item.dataset.value));
  return values.filter((value) => offered.has(value));
}

/** The `value` of a control with a closed list of choices. One that no item has counts as none. */
export const chosenValues = { parse: toList, offered: offeredValues } satisfies Owned;

/** The item for a text that the browser has filled in, which may be its value or its label. */
export function choiceCalled(text: string, list: Context<unknown>): Choice | undefined {
  const choices = list
    .items()
    .map((item) => choiceOf(item).item)
    .filter(({ disabled }) => !disabled);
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

/** The choices in the page whose label holds `query`, whatever the case and accents. */
export function readChoices(list: Context<unknown>, query = ""): Choice[] {
  const wanted = fold(query.trim());
  const choices = list.items().map((item) => choiceOf(item).item);
  const matches = choices.filter((choice) => {
    if (wanted && !folded.has(choice)) folded.set(choice, fold(choice.label));
    return !wanted || folded.get(choice)?.includes(wanted);
  });
  list.state.matches = wanted ? new Set(matches) : undefined;
  return matches;
}

/** Whether the last `readChoices` left this item out. */
export const isFiltered = (item: Item, list: Context<unknown>): boolean =>
  !!list.state.matches && !list.state.matches.has(choiceOf(item).item);

interface GroupApi {
  getItemGroupProps(props: { id: string }): Props;
  getItemGroupLabelProps(props: { htmlFor: string }): Props;
}

/** The parts of a group, which Zag links by an id that the markup need not have. */
export const groupParts = {
  "item-group": (api: GroupApi, { index, el }: Item, list: Context<unknown>): Props => ({
    ...api.getItemGroupProps({ id: `${index}` }),
    hidden:
      !!list.state.matches &&
      !list.items().some((item) => !isFiltered(item, list) && el.contains(item.el)),
  }),
  "item-group-label": (api: GroupApi, { el }: Item, list: Context<unknown>): Props => {
    const group = list.items("item-group").findLast((item) => item.el.contains(el));
    return api.getItemGroupLabelProps({ htmlFor: `${group?.index}` });
  },
};

/** The payload of `value-changed`: one value or `null`, or a list if there may be several. */
export const valuePayload = ({ value, items }: Props, multiple: boolean): object => ({
  value: multiple ? value : (value[0] ?? null),
  items,
});
