import { guard, report } from "../dom/errors";
import type { Json } from "../dom/json";
import { ROOT, rootsAround } from "../dom/roots";
import { settle } from "../dom/settle";
import { canExec, exec, type LiveHook, toOps } from "../live-view/socket";
import { viewOf } from "../live-view/views";
import type { Behaviour, Command } from "./behaviour";
import { type Handler, pushFrom, readMappings, toPayload } from "./events";
import { cancelRest, restLater } from "./idle";
import { afterJoin } from "./join-queue";
import { FIRST_STATE, stateAfter, type Transition } from "./life";
import { readOptions } from "./options";

/** What can bring a root to life: a `defineComponent` result or a `Component` subclass. */
export interface Factory {
  create(host: Host): Behaviour;
  /** Set if it can run before LiveView has mounted the root's hook. */
  runsEarly?: boolean;
}

export const hosts = new WeakMap<Element, Host>();

/** The roots that are awake or paused. Only these have paint that a patch can disturb. */
export const painted = new Set<Host>();

/** The roots that have no hook yet, and so no one to tell them when they are removed. */
export const joining = new Set<Host>();

/** The nearest component at or above a node. */
export function hostOf(node: EventTarget | null | undefined): Host | undefined {
  const el = node instanceof Element ? node : (node as Node | undefined)?.parentElement;
  return hosts.get(el?.closest(ROOT) as Element);
}

/** The components at and above a node, from the inside out. */
export const hostsAround = (node: EventTarget | null): Host[] =>
  rootsAround(node).flatMap((root) => hosts.get(root) ?? []);

/** One root in the page: its options, its events and the behaviour that it was given. */
export class Host {
  readonly name: string;
  options: Json;
  state = FIRST_STATE;
  behaviour: Behaviour | undefined;
  /** There is none until LiveView mounts one, which in a LiveView is at the join. */
  hook: LiveHook | undefined;
  /** Resolves once the component's code has been imported, if that had to be done. */
  loading: Promise<void> | undefined;

  constructor(
    readonly el: HTMLElement,
    hook?: LiveHook,
  ) {
    this.name = el.dataset.component ?? "";
    this.options = readOptions(el);
    hosts.set(el, this);
    joining.add(this);
    this.join(hook);
  }

  get mounted(): boolean {
    return this.state.activity !== "removed";
  }

  /** Whether it is in a LiveView that has yet to join. */
  get isEarly(): boolean {
    return this.state.connection === "joining" && !!viewOf(this.el);
  }

  get offline(): boolean {
    return this.state.connection === "offline";
  }

  /** The only way in which its state changes. */
  go(transition: Transition): void {
    this.state = stateAfter(transition, this.state);
    const { activity, connection } = this.state;
    painted[activity === "awake" || activity === "paused" ? "add" : "delete"](this);
    if (connection !== "joining" || activity === "removed") joining.delete(this);
  }

  join(hook: LiveHook | undefined): void {
    this.hook = hook;
    if (hook) this.go("join");
  }

  afterJoin(work: () => void): void {
    afterJoin(this, () => guard(this.el, "catching up after the join", work));
  }

  start(factory: Factory): void {
    guard(this.el, "mounting", () => {
      if (this.loading) this.options = readOptions(this.el);
      const behaviour = factory.create(this);
      this.behaviour = behaviour;
      this.go("load");
      if (behaviour.mount) behaviour.mount();
      else behaviour.refresh();
    });
  }

  refresh(): void {
    this.options = readOptions(this.el);
    this.run("updating", (behaviour) => behaviour.refresh());
  }

  wake(cause?: Event): void {
    const from = this.state.activity;
    this.go("wake");
    if (this.state.activity !== "awake") return;
    if (this.behaviour?.rest && this.el.hasAttribute("data-sleep")) restLater(this);
    this.run("starting", (behaviour) => behaviour.wake?.(cause, from));
  }

  rest(): void {
    let isBusy = false;
    this.run("resting", (behaviour) => {
      isBusy = !!behaviour.rest?.();
    });
    if (!isBusy) cancelRest(this);
  }

  command(command: Command): void {
    if (!this.mounted) return;
    if (this.state.activity === "loading" && !this.hook) {
      this.afterJoin(() => this.command(command));
      return;
    }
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
    const holder = [source, this.el].find((el) => this.isMapped(event, el));
    return holder && this.send(readMappings(holder)[event] as Handler, details, source, holder);
  }

  /**
   * Runs a handler once the DOM shows the change, so that it can focus it or submit it. Its commands
   * run on `holder`, the element that it was given to. Resolves on the reply to its last push.
   */
  async send(handler: Handler, details: unknown, source = this.el, holder = source) {
    const payload = this.payload(details);
    await settle();
    if (!this.mounted || !this.el.isConnected) return;

    let ack: Promise<unknown> | undefined;
    guard(this.el, `the handler ${JSON.stringify(handler)}`, () => {
      for (const op of toOps(handler)) {
        const run = () => exec(holder.isConnected ? holder : this.el, [op]);
        const push = () => pushFrom(this.el, source, op[1], payload);
        if (op[0] === "push") ack = this.hook ? push() : this.pushAfterJoin(push);
        else if (canExec()) run();
        else this.afterJoin(run);
      }
      if (ack) this.behaviour?.pushed?.(ack, "event");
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
    this.go("remove");
    cancelRest(this);
    this.run("stopping", (behaviour) => behaviour.destroy());
    this.behaviour = undefined;
  }

  private pushAfterJoin(push: () => Promise<unknown> | undefined): Promise<unknown> | undefined {
    if (this.isEarly) return new Promise((resolve) => this.afterJoin(() => resolve(push())));
  }
}
