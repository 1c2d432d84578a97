// A toast outlives the LiveView that raised it. Its events go to that one, or nowhere.
import { type Json, toOps, viewOf } from "salad_ui";
import type { Button } from "./toasts";

/** The LiveView that gets an element's events. Outside of any, that is the page's main one. */
export const listenerOf = (el: Element): HTMLElement | undefined =>
  viewOf(el) ?? document.querySelector<HTMLElement>("[data-phx-main]") ?? undefined;

/** Live navigation gives the next LiveView the same id, but a new container. */
export const hasGone = (view?: Element | null): boolean => view !== undefined && !view?.isConnected;

/** A command's params, with the LiveViews that they concern. `view` is the id of the sender. */
export function withAskers({ view, ...params }: Json, toaster: Element): Json {
  const listener = listenerOf(toaster);
  const asker = view ? document.getElementById(view) : listener;
  for (const name of ["action", "cancel"]) params[name] &&= { ...params[name], asker };
  return { ...params, listener };
}

/** Whether a button would push to a LiveView that has gone. */
export function isStranded({ asker, event, handler = event }: Button): boolean {
  return (
    hasGone(asker) && !!handler && toOps(handler.ops ?? handler).some(([kind]) => kind === "push")
  );
}
