import type { Context, Props } from "salad_ui";
import { queryOwn, type Shape } from "salad_ui";

const isText = (trigger: Element) =>
  trigger.matches("div,span") &&
  !trigger.querySelector("a,button,input,select,textarea,[tabindex]");

/**
 * A trigger that is plain text needs a tab stop, so that the keyboard can show its hint.
 * One inside a control or a list's item must not have one. With no `trigger`, it answers for all.
 */
export function tabStop({ el }: Context<unknown, Shape>, trigger?: Element): Props {
  const triggers = trigger ? [trigger] : queryOwn(el, "[data-part=trigger]");
  const isInControl = el.closest("a,button,[role^=menuitem],[role=option],[role=treeitem]");
  return triggers.some(isText) && !isInControl ? { tabIndex: 0 } : {};
}

/** Whether a node is in the hint or in a trigger. The root may hold more, between its triggers. */
export const holds = (hint: Context<unknown, Shape>, node: EventTarget | null): boolean =>
  [...hint.items("trigger"), ...hint.items("content")].some(({ el }) => el.contains(node as Node));
