import type { Json, Props } from "../dom/json";
import { type Part, queryOwn } from "../dom/parts";
import { ROOT } from "../dom/roots";
import type { Host } from "../runtime/host";
import { Painter } from "../runtime/painter";
import { type ComponentConfig, type Handler, mistakesIn } from "./config";

export const isItem = (name: string): boolean => /^item|-item$/.test(name);

/** The root of a component that was made for a child element goes by its own `data-part`. */
export const nameOf = ({ el, name }: Part): string =>
  name === "root" && !el.matches(ROOT) ? (el.dataset.part ?? name) : name;

/** What the view needs of its `Component`. */
interface Subject {
  state: string;
  disabled: boolean;
  config: { preventDefaultKeys: string[] };
  transition(event: string, params?: Json): boolean;
}

/** Turns a `Component`'s config and state into its parts' props, as `connect` does for Zag. */
export class ConfigView {
  readonly painter: Painter;
  readonly hidden: Record<string, boolean | undefined> = {};
  /** Set once the subclass's constructor has run, since the config may read its fields. */
  config: ComponentConfig | undefined;
  private ids = new Map<HTMLElement, string>();
  /** The parts that keep a `data-state` of their own, such as a selected item. */
  private stateful = new WeakSet<HTMLElement>();
  private painting = false;
  private consumed: Event | undefined;

  constructor(
    private host: Host,
    private component: Subject,
  ) {
    this.painter = new Painter(host, () => this.paint());
  }

  /** Finds the parts, and tells whether they are other elements than before. */
  scan(): boolean {
    const before = this.painter.parts;
    // Any name is a part, but `trigger` in an item is short for nothing that the markup lacks.
    const root = this.host.el.closest(ROOT) ?? this.host.el;
    const has = (name: string) => queryOwn(root, `[data-part="${name}"]`).length > 0;
    this.painter.scan((name) => !name.startsWith("item-") || has(name), this.movedOut());
    const { parts } = this.painter;
    return parts.length !== before.length || parts.some(({ el }, i) => el !== before[i]?.el);
  }

  /** Starts to follow the config, and lists its mistakes. */
  start(config: ComponentConfig): string[] {
    this.config = config;
    const owners = this.painter.parts.filter((part) => this.ownsState(part));
    const ownsState = (name: string) => isItem(name) || owners.some((it) => it.name === name);
    return mistakesIn(config, this.component, ownsState);
  }

  idOf(el: HTMLElement, name: string): string {
    if (!el.id && !this.ids.has(el)) {
      this.ids.set(el, `${this.host.el.id}-${name}`);
      if (!this.painting) this.paint();
    }
    return el.id || (this.ids.get(el) as string);
  }

  paint(): void {
    if (!this.config) return;
    const known = this.ids.size;
    this.painting = true;
    try {
      this.painter.paint((part) => this.propsOf(part));
    } finally {
      this.painting = false;
    }
    // A part may have asked for the id of one that was painted before it.
    if (this.ids.size > known) this.paint();
  }

  /**
   * The parts that the subclass has moved out of every root, as to the body. A patch renders such a
   * part anew where it was, and that copy goes.
   */
  private movedOut(): Part[] {
    const { parts } = this.painter;
    const moved = parts.filter(({ el }) => el.isConnected && !el.closest(ROOT));
    if (!this.host.el.matches(ROOT)) return [];
    for (const { marked } of moved) {
      for (const el of queryOwn(this.host.el, `[data-part="${marked.dataset.part}"]`)) {
        const isCopy = el.dataset.value === marked.dataset.value;
        if (isCopy && !parts.some((part) => part.marked === el)) el.remove();
      }
    }
    return moved;
  }

  private ownsState({ el, name }: Part): boolean {
    const { state } = el.dataset;
    if (name === "root") return false;
    if (state && !(state in (this.config as ComponentConfig).stateMachine)) this.stateful.add(el);
    return isItem(name) || this.stateful.has(el);
  }

  private propsOf(part: Part): Props {
    const { el } = part;
    const name = nameOf(part);
    const { state } = this.component;
    const { ariaConfig, events = {} } = this.config as ComponentConfig;
    const props: Props = { id: this.ids.get(el), topLayer: null };
    if (!this.ownsState(part)) props["data-state"] = state;
    if (this.hidden[name] !== undefined) props.hidden = this.hidden[name];

    const aria = ariaConfig?.[name] ?? {};
    const own = props["data-state"] ?? el.dataset.state;
    for (const [key, value] of Object.entries({ ...aria.all, ...aria[state], ...aria[own] })) {
      const attr = /^(role$|tabindex$|aria-)/.test(key) ? key : `aria-${key}`;
      props[attr === "tabindex" ? "tabIndex" : attr] =
        typeof value === "function" ? value.call(this.component, el) : value;
    }

    const listener = (event: Event) => this.dispatch(part, event);
    for (const { mouseMap, keyMap } of Object.values(events) as Json[]) {
      if (keyMap) props.onKeyDown = listener;
      for (const type in mouseMap?.[name]) {
        // In capitals, so that the spread does not take `onFocus` or `onChange` in React's sense.
        const key = { click: "Click", keydown: "KeyDown" }[type] ?? type.toUpperCase();
        props[`on${key}`] = listener;
      }
    }
    if (props.onClick && name.endsWith("trigger") && !el.matches("a,button,input")) {
      props.type = "button";
    }
    return props;
  }

  /** An event that has changed the state does not go on to the handlers of the new state. */
  private dispatch(part: Part, event: Event): void {
    const name = nameOf(part);
    const { component } = this;
    const { state } = component;
    if (component.disabled || event === this.consumed) return;
    const { key } = event as KeyboardEvent;
    const isKey = event.type === "keydown";
    if (isKey && event.defaultPrevented) return;

    const events = this.config?.events ?? {};
    for (const { mouseMap, keyMap, keyEventTarget = "root" } of [state, "_all"].map(
      (key) => events[key] ?? {},
    )) {
      const forKey =
        isKey && [name, part.name].includes(keyEventTarget) ? keyMap?.[key] : undefined;
      if (forKey && component.config.preventDefaultKeys.includes(key)) event.preventDefault();
      for (const handler of [mouseMap?.[name]?.[event.type], forKey]) this.run(handler, event);
    }
    if (component.state === state) return;
    this.consumed = event;
    // Or Enter on a button would click it too.
    if (isKey && key !== "Tab") event.preventDefault();
  }

  private run(handler: Handler | undefined, event: Event): void {
    const { component } = this;
    const method = typeof handler === "string" ? (component as Json)[handler] : handler;
    if (typeof method === "function") method.call(component, event);
    else if (handler) {
      component.transition(handler as string, { originalEvent: event, target: event.target });
    }
  }
}
