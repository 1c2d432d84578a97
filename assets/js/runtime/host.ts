import { guard, report } from "../dom/errors";
import { ROOT } from "../dom/parts";
import { settle } from "../dom/settle";
import type { LiveHook, LiveJS } from "../live-view/types";
import { type Handler, readMappings, runHandler, toPayload } from "./events";
import { type Json, readOptions } from "./options";
import { type Factory, lookUp } from "./registry";

export interface Command {
  name: string;
  params: Json;
  fromServer?: boolean;
}

/** What a kind of component does. The host calls it, and keeps its failures local. */
export interface Behaviour {
  /** The component has mounted, or a patch has touched it. */
  refresh(): void;
  /** The user is about to use it. */
  wake?(cause?: Event): void;
  /** Runs a command, and tells whether it knew it. */
  command(command: Command): boolean;
  /** The form that it belongs to. */
  readonly form?: HTMLFormElement | null | undefined;
  /** One of its events, or its form, has gone to the server. */
  pushed?(ack: Promise<unknown>, isSubmit: boolean): void;
  /** Lets go of the parts that a patch has taken out of it. */
  dropStrays?(): void;
  reset?(): void;
  disconnected?(): void;
  /** The patch that follows a reconnect is about to be applied. */
  beforeRejoin?(): void;
  reconnected?(): void;
  destroy(): void;
}

export const hosts = new WeakMap<Element, Host>();

/** The components that have been woken. Only these have state that a patch can disturb. */
export const awake = new Set<Host>();

/** The nearest component at or above a node. */
export function hostOf(node: EventTarget | null | undefined): Host | undefined {
  const el = node instanceof Element ? node : (node as Node | undefined)?.parentElement;
  return hosts.get(el?.closest(ROOT) as Element);
}

/** One mounted root: its options, its events and the behaviour that it was given. */
export class Host {
  readonly el: HTMLElement;
  readonly name: string;
  options: Json;
  behaviour: Behaviour | undefined;
  /** Set while the component's code is being imported. */
  loading: Promise<void> | undefined;
  offline = false;
  private commands: LiveJS | undefined;

  constructor(readonly hook: LiveHook) {
    this.el = hook.el;
    this.name = this.el.dataset.component ?? "";
    this.options = readOptions(this.el);
  }

  readonly js = (): LiveJS => {
    this.commands ??= this.hook.js();
    return this.commands;
  };

  get mounted(): boolean {
    return hosts.get(this.el) === this;
  }

  mount(): void {
    hosts.set(this.el, this);
    const found = lookUp(this.name);
    if (!(found instanceof Promise)) {
      this.start(found);
      return;
    }
    this.loading = found.then(
      (factory) => this.start(factory),
      (error) => report(this.el, `"${this.name}" could not be loaded. Check its import.`, error),
    );
  }

  refresh(): void {
    this.options = readOptions(this.el);
    this.run("updating", (behaviour) => behaviour.refresh());
  }

  wake(cause?: Event): void {
    if (!this.behaviour || awake.has(this)) return;
    awake.add(this);
    this.run("starting", (behaviour) => behaviour.wake?.(cause));
  }

  command(command: Command): void {
    if (!this.mounted) return;
    this.wake();
    this.run(`the command "${command.name}"`, (behaviour) => {
      if (behaviour.command(command)) return;
      report(this.el, `${this.name} has no command "${command.name}". See its docs for the list.`);
    });
  }

  isMapped(event: string, source = this.el): boolean {
    return event in readMappings(source);
  }

  /** Runs the handler that `source`, or else the root, maps to `event`, if there is one. */
  emit(event: string, details: unknown = {}, source = this.el): Promise<unknown> | undefined {
    const handler = readMappings(source)[event] ?? readMappings(this.el)[event];
    return handler ? this.send(handler, details, source) : undefined;
  }

  /** Runs a handler once the DOM shows the change, so that it can focus it or submit it. */
  async send(handler: Handler, details: unknown, source = this.el): Promise<unknown> {
    const payload = this.payload(details);
    await settle();
    if (!this.mounted || !this.el.isConnected) return;
    let ack: Promise<unknown> | undefined;
    guard(this.el, `the handler ${JSON.stringify(handler)}`, () => {
      ack = runHandler(this.js(), this.el, source, handler, payload);
      if (ack) this.behaviour?.pushed?.(ack, false);
    });
    return ack;
  }

  payload(details: unknown): Json {
    return { ...toPayload(details), componentId: this.el.id, component: this.name };
  }

  run(what: string, work: (behaviour: Behaviour) => void): void {
    const { behaviour } = this;
    if (behaviour) guard(this.el, what, () => work(behaviour));
  }

  destroy(): void {
    hosts.delete(this.el);
    awake.delete(this);
    this.run("stopping", (behaviour) => behaviour.destroy());
    this.behaviour = undefined;
  }

  private start(factory: Factory | undefined): void {
    if (!this.mounted) return;
    if (!factory) {
      const fix = `Import "salad_ui/components/${this.name}", or register it.`;
      report(this.el, `there is no component "${this.name}". ${fix}`);
      return;
    }
    guard(this.el, "mounting", () => {
      if (this.loading) this.options = readOptions(this.el);
      this.behaviour = factory.create(this);
      this.behaviour.refresh();
    });
  }
}
