import { type Context, type Item, Ownership, queryOwn, type Shape } from "salad_ui";

type Menu = Context<unknown, Shape>;

/** Each checkbox item and radio group has a value of its own, which both sides can set. */
const choices = new WeakMap<Element, Ownership>();

/** A checkbox item has `data-checked`. A radio item's group has its value there. */
const holderOf = (el: HTMLElement) =>
  (el.dataset.type === "radio" && el.closest<HTMLElement>("[data-part=item-group]")) || el;

function serverChoice(holder: HTMLElement): { choice: boolean | string | null } {
  const given = holder.getAttribute("data-checked");
  return { choice: holder.dataset.type ? given !== null && given !== "false" : given };
}

function choiceOf(holder: HTMLElement): Ownership {
  const values = choices.get(holder) ?? new Ownership({ choice: {} }, serverChoice(holder));
  choices.set(holder, values);
  values.weigh(serverChoice(holder));
  return values;
}

export function isChecked({ el, value }: Item): boolean {
  const holder = holderOf(el);
  const { choice } = choiceOf(holder).current;
  return holder === el ? !!choice : choice === value;
}

/** Ticks or unticks a checkbox item, or picks a radio item. `acks` are for events already sent. */
export function choose(item: Item, value: string, menu: Menu, acks: unknown[]): void {
  const holder = holderOf(item.el);
  const isBox = holder === item.el;
  const checked = !isChecked(item);
  if (!isBox && !checked) return;
  const values = choiceOf(holder);
  values.current.choice = isBox ? checked : value;
  menu.update();
  const ack = isBox
    ? menu.emit("checked-changed", { value, checked }, holder)
    : menu.emit("value-changed", { value }, holder);
  if (!ack && !acks.some(Boolean) && !item.el.hasAttribute("phx-click")) return;
  values.push(Promise.all([ack, ...acks]), undefined, false).then(() => menu.repaint());
}

/** Replies that were due before a reconnect never come. */
export function rejoinChoices(menu: Menu): void {
  for (const el of queryOwn(menu.el, "[data-part=item]")) {
    const holder = holderOf(el);
    choices.get(holder)?.reconnect(serverChoice(holder), true);
  }
}
