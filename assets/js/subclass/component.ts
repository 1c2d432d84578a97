import { report } from "../dom/errors";
import { focusWithin } from "../dom/focus";
import { type Json, readJson } from "../dom/json";
import type { LiveHook } from "../live-view/socket";
import type { Behaviour } from "../runtime/behaviour";
import { eventKey, readMappings } from "../runtime/events";
import { Host, hostOf } from "../runtime/host";
import { type ComponentConfig, hasTransition } from "./config";
import { ConfigView, isItem, nameOf } from "./config-view";

export interface ComponentSettings {
  hookContext?: LiveHook;
  /** Defaults to the root's `data-state` if that is a state, else `idle`, else the first state. */
  initialState?: string;
  /** Leaves the parts named `item*` or `*-item` out of `allParts` and `getAllParts`. */
  ignoreItems?: boolean;
}

/** The components that a root's own has made for elements inside it, such as its items. */
const children = new WeakMap<Host, Set<Component>>();

/** The base of a component that has a small state machine of its own. */
export abstract class Component {
  /**
   * Set this in a subclass to have it work before its LiveView has joined. `pushEvent` waits for the
   * join by itself, but `hook` is undefined until then.
   */
  declare static runsEarly?: boolean;

  readonly hook: LiveHook;
  /** `data-options` and `data-event-mappings`, as of the latest patch. */
  options: Json = {};
  eventMappings: Json = {};
  disabled = false;
  destroyed = false;
  state: string;
  previousState: string | null = null;
  allParts: HTMLElement[] = [];
  /** The keys whose default action a `keyMap` entry prevents even if the state stays. */
  config = { preventDefaultKeys: [] as string[] };

  // Truly private, so that a subclass may give its own fields any other name.
  #host: Host;
  #view: ConfigView;
  #config: ComponentConfig;
  #ignoreItems: boolean;

  /** Called by the core. */
  static create(host: Host): Behaviour {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass
    const Subclass = this as unknown as new (el: HTMLElement, hook: LiveHook) => Component;
    const family = new Set<Component>();
    children.set(host, family);
    const component = new Subclass(host.el, host.hook as LiveHook);
    const view = component.#view;
    let rebuilt = false;
    component.setupEvents();
    component.afterMount();
    return {
      refresh() {
        if (!component.hook) Object.assign(component, { hook: host.hook });
        host.wake();
        // An `updateUI` that makes new parts causes a refresh, which must not call it again.
        const isEcho = !component.#read() && rebuilt;
        if (!isEcho) component.updateUI();
        rebuilt = !isEcho && component.#read();
        if (rebuilt || isEcho) view.paint();
        for (const child of family) {
          if (child.el.isConnected && !child.destroyed) child.#follow(host);
          else if (family.delete(child)) child.destroy();
        }
      },
      command: ({ name, params }) => component.handleCommand(name, params) !== false,
      beforeRejoin() {
        for (const member of [component, ...family]) member.#view.painter.dropIds();
      },
      destroy() {
        for (const member of [component, ...family]) member.destroy();
      },
    };
  }

  constructor(
    readonly el: HTMLElement,
    settings: ComponentSettings | LiveHook = {},
  ) {
    const { initialState, ignoreItems = true } = settings as ComponentSettings;
    const root = hostOf(el);
    this.#host = root?.el === el ? root : new Host(el, root?.hook);
    if (root && root !== this.#host) children.get(root)?.add(this);
    this.#view = new ConfigView(this.#host, this);
    this.#ignoreItems = ignoreItems;
    this.hook = this.#host.hook as LiveHook;
    this.#read();
    this.#config = this.getComponentConfig?.();
    const states = Object.keys(this.#config?.stateMachine ?? {});
    if (!states.length) throw new Error("getComponentConfig() must return a stateMachine");
    const known = [initialState, el.dataset.state].find((name) => states.includes(name as string));
    this.state =
      known ?? initialState ?? (states.includes("idle") ? "idle" : (states[0] as string));
  }

  /** Runs inside the base constructor, before the subclass has set its own fields. */
  abstract getComponentConfig(): ComponentConfig;

  /** The machine's `state`, `previousState` and `transition`, which are the component's own. */
  get stateMachine(): Pick<Component, "state" | "previousState" | "transition"> {
    return this;
  }

  /** Sends an event to the machine, and tells whether the current state took it. */
  transition(event: string, params: Json = {}): boolean {
    const states = this.#config.stateMachine;
    const from = this.state;
    const transitions = states[from]?.transitions ?? {};
    const target = Object.hasOwn(transitions, event) && transitions[event];
    const to = typeof target === "function" ? target.call(this, params) : target;
    if (!to || this.destroyed) return false;
    if (!states[to]) throw new Error(`"${event}" leads to the unknown state "${to}"`);

    this.#call(states[from]?.exit, params);
    this.previousState = from;
    this.state = to;
    this.updatePartsVisibility();
    this.updateUI();
    this.onStateChanged(from, to, params);
    this.#call(states[to].enter, params);
    return true;
  }

  trigger(event: string, params?: Json): boolean {
    return this.transition(event, params);
  }

  /** Takes a command as an event of the machine. Return `false` for one that is unknown. */
  handleCommand(command: string, params: Json = {}): unknown {
    if (hasTransition(this.#config, command)) this.transition(command, params);
    else if (command === "focus") focusWithin(this.el);
    else return false;
    return true;
  }

  /** Runs the handler that `contextEl`, or else the root, maps to the event, if there is one. */
  pushEvent(clientEvent: string, payload: object = {}, contextEl?: HTMLElement): void {
    this.#host.emit(eventKey(clientEvent), payload, contextEl);
  }

  getPart(name: string): HTMLElement | undefined {
    return this.getAllParts(name)[0];
  }

  getAllParts(name: string): HTMLElement[] {
    return this.#parts().flatMap((part) =>
      [part.name, nameOf(part)].includes(name) ? [part.el] : [],
    );
  }

  /** The part's id. One that has none is given `<root id>-<part>`. */
  getPartId(name: string): string | undefined {
    const el = this.getPart(name);
    return el && this.#view.idOf(el, name);
  }

  /** Writes `data-state` and ARIA. It runs after every transition and every patch. */
  updateUI(): void {
    this.#view.paint();
  }

  updatePartsVisibility(): void {
    Object.assign(this.#view.hidden, this.#config.hiddenConfig?.[this.state]);
    this.#view.paint();
  }

  setupEvents(): void {
    if (this.#view.config) return;
    const mistakes = this.#view.start(this.#config);
    if (mistakes.length) report(this.el, `in getComponentConfig(), ${mistakes.join("; ")}.`);
    this.updatePartsVisibility();
    this.setupComponentEvents();
  }

  destroy(): void {
    if (this.destroyed) return;
    try {
      this.beforeDestroy();
      this.teardownComponentEvents();
    } finally {
      this.destroyed = true;
      this.#view.config = undefined;
      this.#view.painter.release();
    }
  }

  setupComponentEvents(): void {}
  afterMount(): void {}
  onStateChanged(_previous: string, _next: string, _params: Json): void {}
  beforeDestroy(): void {}
  teardownComponentEvents(): void {}

  /** A child has no hook, so its root's component tells it of each patch. */
  #follow({ hook }: Host): void {
    this.#host.join(hook);
    if (!this.hook) Object.assign(this, { hook });
    this.#read();
    if (this.#view.config) this.updateUI();
    else this.setupEvents();
  }

  #parts() {
    return this.#view.painter.parts.filter(({ name }) => !(this.#ignoreItems && isItem(name)));
  }

  /** Reads the markup again, and tells whether the parts are other elements than before. */
  #read(): boolean {
    const changed = !this.destroyed && this.#view.scan();
    this.options = { ...readJson(this.el, "data-options", {}), ...this.#host.options };
    this.eventMappings = readMappings(this.el);
    this.disabled = this.options.disabled === true;
    this.allParts = this.#parts().map(({ el }) => el);
    return changed;
  }

  #call(handler: unknown, params: Json): void {
    const method = typeof handler === "string" ? (this as Json)[handler] : handler;
    method?.call(this, params);
  }
}
