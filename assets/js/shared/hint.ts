import type { Context, Props } from "salad_ui";

/**
 * A trigger that is plain text needs a tab stop, so that the keyboard can show its hint.
 * One inside a control or a list's item must not have one.
 */
export function tabStop({ el }: Context<unknown>): Props {
  const trigger = el.querySelector("[data-part=trigger]");
  const isText =
    trigger?.matches("div,span") &&
    !trigger.querySelector("a,button,input,select,textarea,[tabindex]");
  const isInControl = el.closest("a,button,[role^=menuitem],[role=option],[role=treeitem]");
  return isText && !isInControl ? { tabIndex: 0 } : {};
}
