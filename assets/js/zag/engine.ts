import { createNormalizer } from "@zag-js/types";
import { guard } from "../dom/errors";
import { camel, pascal } from "../dom/names";
import type { Item, Part } from "../dom/parts";
import { repeat } from "../dom/repeat";
import { settle } from "../dom/settle";
import type { Props } from "../dom/spread";
import { FormBridge } from "../forms/field";
import { adoptLabel } from "../forms/labels";
import { type Owned, Values } from "../forms/ownership";
import { focusWithin } from "../runtime/commands";
import { awake, type Behaviour, type Command, type Host } from "../runtime/host";
import type { Json } from "../runtime/options";
import { Painter } from "../runtime/painter";
import { eventCallbacks, inheritedProps } from "./callbacks";
import type { AnyDefinition, Context } from "./definition";
import { RunningMachine } from "./machine";

/** Vanilla's normalizer drops unset props and flattens styles; the spread needs both as they are. */
const normalize = createNormalizer((props) => props);

const getters = new Map<string, string>();

function getterOf(part: string): string {
  if (!getters.has(part)) getters.set(part, `get${pascal(part)}Props`);
  return getters.get(part) as string;
}

/** Runs one component from its definition: props in, machine in the middle, parts and form out. */
export class Engine implements Behaviour, Context {
  api: Json = {};
  readonly state: Json = {};
  private owners: Values;
  private painterOnce: Painter | undefined;
  private machine: RunningMachine | undefined;
  private bridge: FormBridge | undefined;
  private props: Json = {};
  /** What the running machine was built on. */
  private basis: unknown[] = [];
  private itemKeys = new Map<Part, string>();
  private cleanUp: (() => void) | undefined;
  /** Set while a change comes from the server's markup, which fires no event. */
  private silent = false;
  /** Set while a change comes from the server's command, which fires no `phx-change`. */
  private commanded = false;

  constructor(
    private host: Host,
    private definition: AnyDefinition,
    private owned: Record<string, Owned>,
  ) {
    this.owners = new Values(owned, host.options);
  }

  get el(): HTMLElement {
    return this.host.el;
  }

  get options(): Json {
    return this.host.options;
  }

  get values(): Json {
    return this.owners.current;
  }

  get service(): Context["service"] {
    return (this.machine as RunningMachine).service;
  }

  get form(): HTMLFormElement | null | undefined {
    return this.bridge?.form;
  }

  part(name: string): HTMLElement | undefined {
    return this.painter.parts.find((part) => part.name === name)?.el;
  }

  items(name = "item"): Item[] {
    return this.painter.parts.filter((part) => part.name === name).map((part) => part.item);
  }

  isMapped(event: string, source?: HTMLElement): boolean {
    return this.host.isMapped(event, source);
  }

  emit(event: string, details?: unknown, source?: HTMLElement): Promise<unknown> | undefined {
    return this.silent ? undefined : this.host.emit(event, details, source);
  }

  repaint(): void {
    if (!this.machine) return;
    this.props = this.buildProps();
    this.machine.setProps({ ...this.props, ...this.values });
    this.react();
  }

  submit(): void {
    if (!this.silent) settle().then(() => this.bridge?.submit());
  }

  refresh(): void {
    this.owners.weigh(this.options);
    if (this.machine) {
      this.silently(() => this.update());
    } else if (
      !this.el.hasAttribute("data-sleep") ||
      this.values.open ||
      this.definition.eager?.(this)
    ) {
      this.host.wake();
    } else if (this.definition.asleep) {
      this.painter.dress(this.definition.asleep(this));
    }
    if (this.definition.formValue) adoptLabel(this.el);
  }

  wake(cause?: Event): void {
    if (this.definition.formValue) this.bridge = new FormBridge(this.el);
    this.silently(() => this.update());
    this.cleanUp = this.definition.setup?.(this);
    if (cause?.type !== "focusin") this.replayFocus();
  }

  update(values?: Json): void {
    Object.assign(this.values, values);
    if (!awake.has(this.host)) return;
    this.bridge?.scan();
    this.scan();
    this.props = this.buildProps();

    // Zag's effects hold on to the content's node, so they cannot outlive it.
    const restartOn = this.definition.restartOn ?? [];
    const basis = [
      this.part("content"),
      ...restartOn.map((key) => JSON.stringify(this.props[key])),
    ];
    const isSame = this.machine && basis.every((entry, index) => entry === this.basis[index]);
    this.basis = basis;
    if (isSame) {
      this.machine?.setProps({ ...this.props, ...this.values });
      this.react();
    } else {
      this.start();
    }
  }

  command({ name, params, fromServer }: Command): boolean {
    const action = this.actionFor(camel(String(name)));
    this.commanded = !!fromServer;
    settle().then(() => {
      this.commanded = false;
    });
    action?.(params);
    return !!action;
  }

  pushed(ack: Promise<unknown>, isSubmit: boolean): void {
    const wins = isSubmit || !!this.options.controlled;
    this.owners.push(ack, this.bridge?.submitted, wins).then(() => this.takeServerValues());
  }

  reset(): void {
    this.owners.reset(this.options);
    this.silently(() => this.update());
    // The browser resets the inputs after this event; LiveView reads them in the next frame.
    requestAnimationFrame(() => this.host.mounted && this.host.refresh());
  }

  disconnected(): void {
    this.owners.disconnect();
  }

  dropStrays(): void {
    this.painterOnce?.dropStrays();
  }

  beforeRejoin(): void {
    this.painterOnce?.dropIds();
  }

  reconnected(): void {
    this.owners.reconnect(this.options, !!this.machine);
    this.refresh();
    this.definition.reconnected?.(this);
  }

  destroy(): void {
    this.cleanUp?.();
    this.machine?.stop();
    this.machine = undefined;
    this.bridge?.destroy();
    this.painterOnce?.release();
  }

  private get painter(): Painter {
    this.painterOnce ??= new Painter(this.host, () => this.paint());
    return this.painterOnce;
  }

  private takeServerValues(): void {
    if (this.owners.weigh(this.options)) this.host.run("updating", () => this.refresh());
  }

  private silently(work: () => void): void {
    this.silent = true;
    try {
      work();
    } finally {
      this.silent = false;
    }
  }

  private start(): void {
    const restarted = !!this.machine;
    this.machine?.stop();
    const props = { ...this.props, ...this.values };
    const content = () => this.part("content");
    this.machine = new RunningMachine(this.definition.machine, props, this.painter.ids, content);
    this.api = this.definition.connect(this.service, normalize);
    this.scan();
    this.paint();
    this.machine.start(() => this.paint());
    if (restarted) this.replayFocus();
  }

  /** A machine that starts under the focus has missed the event that brought it there. */
  private replayFocus(): void {
    const focused = this.painter.parts.find(({ el }) => el === document.activeElement);
    focused?.el.dispatchEvent(new FocusEvent("focusin"));
  }

  /** Before there is an API to ask, any part passes; `start` scans again. */
  private scan(): void {
    const { parts, repeat } = this.definition;
    this.itemKeys.clear();
    this.painter.scan(
      (name) => !this.machine || getterOf(name) in this.api || !!(parts?.[name] ?? repeat?.[name]),
    );
  }

  private buildProps(): Json {
    const props: Json = { ...inheritedProps(this.el), ...this.options };
    if (this.bridge && this.el.closest("fieldset:disabled")) props.disabled = true;
    Object.assign(props, this.definition.props?.(this.options, this));

    const chain = (name: string, first: (details: Json) => void) => {
      const then = props[name];
      props[name] = (details: Json, ...rest: unknown[]) => {
        if (!this.machine) return;
        guard(this.el, name, () => {
          first(details);
          then?.(details, ...rest);
        });
      };
    };
    for (const [name, callback] of Object.entries(
      eventCallbacks(this.host, this.definition, this),
    )) {
      chain(name, (details) => this.silent || callback(details));
    }
    for (const [key, { callback }] of Object.entries(this.owned)) {
      delete props[`default${pascal(key)}`];
      chain(callback ?? `on${pascal(key)}Change`, (details) => this.accept(key, details));
    }
    return props;
  }

  /** The machine is always controlled, by us: a change that it asks for is granted at once. */
  private accept(key: string, details: Json): void {
    this.values[key] =
      typeof details === "object" && details && key in details ? details[key] : details;
    this.machine?.setProps({ ...this.props, ...this.values });
    queueMicrotask(() => this.react());
  }

  /** Paints first, since a machine finds its parts by attributes that a patch may have wiped. */
  private react(): void {
    this.paint();
    this.machine?.watch();
  }

  private paint(): void {
    if (!this.machine) return;
    guard(this.el, "painting", () => {
      this.api = this.definition.connect(this.service, normalize);
      while (this.fillRepeats()) this.scan();
      this.painter.paint((part) => (this.isUnchanged(part) ? undefined : this.propsOf(part)));
      this.definition.painted?.(this.api, this);

      const changed = this.bridge?.write(this.definition.formValue?.(this.api, this));
      if (changed && !this.silent && !this.commanded) {
        this.owners.unsent = !!this.bridge?.isLive;
        this.bridge?.announce();
      }
    });
  }

  private fillRepeats(): boolean {
    const lists = this.definition.repeat;
    if (!lists) return false;
    const changes = this.painter.parts.map(({ name, el, item }) => {
      const entries = el.isConnected && lists[name]?.(this.api, item, this);
      return entries && repeat(el, entries);
    });
    return changes.some(Boolean);
  }

  private isUnchanged(part: Part): boolean {
    if (!this.definition.itemKey || !/^item(?!-group)/.test(part.name)) return false;
    const key = this.definition.itemKey(this.api, part.item, this);
    const unchanged = this.itemKeys.get(part) === key;
    this.itemKeys.set(part, key);
    return unchanged;
  }

  private propsOf({ name, item }: Part): Props {
    const custom = this.definition.parts?.[name];
    if (custom) return custom(this.api, item, this);
    const { el: _el, ...plain } = item;
    return this.api[getterOf(name)]?.(this.definition.item?.(item, this) ?? plain) ?? {};
  }

  private actionFor(name: string): ((params: Json) => void) | undefined {
    const { api } = this;
    const custom = this.definition.commands?.[name];
    if (custom) return (params) => custom(api, params, this);
    if (api.setOpen && /^(open|close|toggle)$/.test(name)) {
      return () => api.setOpen(name === "toggle" ? !api.open : name === "open");
    }
    if (name === "focus" && !api.focus) return () => focusWithin(this.el);
    if (!Object.hasOwn(api, name) || typeof api[name] !== "function" || name.startsWith("get"))
      return;

    const key = camel(name.replace(/^set(.)/, (_, letter: string) => letter.toLowerCase()));
    return (params) => {
      const args = Object.values(params);
      if (!(key in this.owned)) api[name](...(args.length > 1 ? [params] : args));
      else if (args.length === 1) api[name](this.owners.parse(key, args[0], this.options));
      else throw new Error(`it takes one param, as in %{${key}: …}`);
    };
  }
}
