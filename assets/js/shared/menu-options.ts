import type { Context, Item } from "salad_ui";

/** What the user chose in a checkbox item or a radio group, and what the server said then. */
const choices = new WeakMap<Element, { server: string | null; chosen: string | null }>();

/** A checkbox item has `data-checked`. A radio item's group has its value there. */
const holderOf = (el: HTMLElement) =>
  (el.dataset.type === "radio" && el.closest<HTMLElement>("[data-part=item-group]")) || el;

/** The user's choice shows at once, and the server's wins when it changes. */
export function isChecked({ el, value }: Item): boolean {
  const holder = holderOf(el);
  const server = holder.getAttribute("data-checked");
  if (choices.get(holder)?.server !== server) choices.set(holder, { server, chosen: server });
  const chosen = choices.get(holder)?.chosen;
  return holder === el ? chosen !== null && chosen !== "false" : chosen === value;
}

/** Ticks or unticks a checkbox item, or picks a radio item. */
export function choose(item: Item, value: string, menu: Context<unknown>): void {
  const holder = holderOf(item.el);
  const checked = !isChecked(item);
  if (holder !== item.el && !checked) return;
  choices.set(holder, {
    server: holder.getAttribute("data-checked"),
    chosen: checked ? value : null,
  });
  menu.update();
  if (holder === item.el) menu.emit("checked-changed", { value, checked }, holder);
  else menu.emit("value-changed", { value }, holder);
}
