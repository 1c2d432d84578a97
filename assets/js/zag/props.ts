import { guard } from "../dom/errors";
import type { Json } from "../dom/json";
import { kebab, pascal } from "../dom/names";
import { OVER_MODAL } from "../dom/over-modal";
import type { Owned } from "../forms/ownership";
import { wasRefused } from "../live-view/confirm";
import { teleportedFrom } from "../live-view/views";
import { callbackOf, eventOf, readListeners, readMappings } from "../runtime/events";
import type { Host } from "../runtime/host";
import { userConsents } from "./consent";
import type { AnyDefinition, Context } from "./definition";
import { firesEvents, type Origin } from "./origin";

type Callback = (details: Json) => void;

/** Where a machine's callbacks lead. */
export interface Listener {
  /** The origin of the change that a callback reports. There is none once the machine has stopped. */
  origin(): Origin | undefined;
  /** The machine asks for a new value of an owned key. */
  accept(key: string, value: unknown): void;
}

/** Builds a machine's props, but for the owned values: the options, and the callbacks around them. */
export function buildProps(
  host: Host,
  definition: AnyDefinition,
  owned: Record<string, Owned>,
  context: Context,
  listener: Listener,
): Json {
  const { el } = host;
  const props: Json = { ...inheritedProps(el), ...host.options };
  // The attr is spelled as in HTML, and Zag's prop as in React.
  props.readOnly ??= props.readonly;
  if (definition.formValue && el.closest("fieldset:disabled")) props.disabled = true;
  Object.assign(props, definition.props?.(host.options, context));

  /** Puts a step before what a callback does already. One that returns `false` ends the call. */
  const prepend = (name: string, step: (details: Json, origin: Origin) => unknown) => {
    const then = props[name];
    props[name] = (details: Json, ...rest: unknown[]) => {
      const origin = listener.origin();
      if (!origin) return;
      guard(el, name, () => step(details, origin) === false || then?.(details, ...rest));
    };
  };

  for (const [name, callback] of Object.entries(eventCallbacks(host, definition, context))) {
    prepend(name, (details, origin) => {
      // The end of a drag that was not allowed is no news either.
      if (origin === "user" && /(ChangeEnd|Commit)$/.test(name) && wasRefused(el)) return false;
      if (firesEvents(origin)) callback(details);
    });
  }
  for (const [key, { callback }] of Object.entries(owned)) {
    delete props[`default${pascal(key)}`];
    prepend(callback ?? `on${pascal(key)}Change`, (details, origin) => {
      const value =
        typeof details === "object" && details && key in details ? details[key] : details;
      const asks = origin === "user" && key !== "open";
      if (asks && !userConsents(el, value, context.values[key])) return false;
      listener.accept(key, value);
    });
  }
  // A list reports the pick before the change that follows from it.
  if (props.onSelect && "value" in owned) {
    prepend("onSelect", ({ itemValue, value }, origin) =>
      origin === "user" ? userConsents(el, itemValue ?? value, []) : true,
    );
  }
  for (const name of ["onPointerDownOutside", "onFocusOutside", "onInteractOutside"]) {
    prepend(name, (event) => {
      if (!belongsTo(event.detail?.target, context.part("content"))) return;
      event.preventDefault();
      return false;
    });
  }
  return props;
}

/** What floats above a modal, or comes from a `<.portal>` in an overlay, is not outside of it. */
function belongsTo(target: Element | undefined, content: Element | undefined): boolean {
  if (!target || !content) return false;
  return !!target.closest(OVER_MODAL) || teleportedFrom(content).some((el) => el.contains(target));
}

/** The Zag callbacks that the root's event mappings and listeners ask for. */
function eventCallbacks(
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
function inheritedProps(el: HTMLElement): Json {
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
