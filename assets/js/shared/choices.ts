import type { Context, Item, Props } from "salad_ui";

/** One choice of a list, as Zag's collections take it. */
export interface Choice {
  value: string;
  label: string;
  disabled: boolean;
}

export const labelOf = (el: HTMLElement): string =>
  el.dataset.label ?? el.textContent.trim().replace(/\s+/g, " ");

/** Reads the choices from the items in the page, and keeps them for `choiceOf`. */
export function readChoices(list: Context<unknown>): Choice[] {
  const choices = list.items().map(({ value, disabled, el }) => ({
    value,
    label: labelOf(el),
    disabled: !!disabled,
  }));
  list.state.choices = new Map(choices.map((choice) => [choice.value, choice]));
  return choices;
}

/** The argument of a list's `getItemProps`. */
export const choiceOf = ({ value }: Item, list: Context<unknown>): { item: Choice } => ({
  item: list.state.choices.get(value),
});

interface GroupApi {
  getItemGroupProps(props: { id: string }): Props;
  getItemGroupLabelProps(props: { htmlFor: string }): Props;
}

/** The parts of a group, which Zag links by an id that the markup need not have. */
export const groupParts = {
  "item-group": (api: GroupApi, { index }: Item): Props =>
    api.getItemGroupProps({ id: `${index}` }),
  "item-group-label": (api: GroupApi, { el }: Item, list: Context<unknown>): Props => {
    const group = list.items("item-group").findLast((item) => item.el.contains(el));
    return api.getItemGroupLabelProps({ htmlFor: `${group?.index}` });
  },
};
