import { type Json } from "salad_ui";
import type { Button } from "./toasts";
/** The LiveView that gets an element's events. Outside of any, that is the page's main one. */
export declare const listenerOf: (el: Element) => HTMLElement | undefined;
/** Live navigation gives the next LiveView the same id, but a new container. */
export declare const hasGone: (view?: Element | null) => boolean;
/** A command's params, with the LiveViews that they concern. `view` is the id of the sender. */
export declare function withAskers({ view, ...params }: Json, toaster: Element): Json;
/** Whether a button would push to a LiveView that has gone. */
export declare function isStranded({ asker, event, handler }: Button): boolean;
