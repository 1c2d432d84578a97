import { kebab } from "../dom/names";
import { callbackOf, eventOf, readListeners, readMappings } from "../runtime/events";
import type { Host } from "../runtime/host";
import type { Json } from "../runtime/options";
import type { AnyDefinition, Context } from "./definition";

type Callback = (details: Json) => void;

/** The Zag callbacks that the root's event mappings and listeners ask for. */
export function eventCallbacks(
  host: Host,
  definition: AnyDefinition,
  context: Context,
): Record<string, Callback> {
  const listeners = readListeners(host.el);
  const names = [...Object.keys(readMappings(host.el)).map(callbackOf), ...Object.keys(listeners)];
  const callbacks: Record<string, Callback> = {};

  for (const callback of names) {
    callbacks[callback] = (details) => {
      const event = eventOf(callback);
      const shape = definition.events?.[event];
      const payload = shape ? shape(details, context) : details;
      if (callback === "onOpenChange") host.emit(details.open ? "opened" : "closed", payload);
      if (payload !== null) host.emit(event, payload);

      const name = `${host.name}:${kebab(callback)}`;
      if (listeners[callback]?.includes("server")) host.send(name, details);
      if (listeners[callback]?.includes("client")) {
        window.dispatchEvent(new CustomEvent(name, { detail: host.payload(details) }));
      }
    };
  }
  return callbacks;
}

/** The options that a component takes from the page around it. */
export function inheritedProps(el: HTMLElement): Json {
  return {
    id: el.id,
    dir: el.matches(":dir(rtl)") ? "rtl" : "ltr",
    locale: el.closest("[lang]")?.getAttribute("lang")?.replace("_", "-") || undefined,
    // Zag closes every later layer with an earlier one. Only those inside it should go.
    onRequestDismiss(event: CustomEvent) {
      if (!event.detail.targetLayer?.contains(el)) event.preventDefault();
    },
  };
}
