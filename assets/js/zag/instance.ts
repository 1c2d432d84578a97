import { createNormalizer } from "@zag-js/types";
import { guard } from "../dom/errors";
import { isForeign } from "../dom/event-owner";
import { type Json, toList } from "../dom/json";
import type { Modal } from "../dom/modal";
import { pascal } from "../dom/names";
import type { Item } from "../dom/parts";
import { settle } from "../dom/settle";
import type { Control } from "../forms/control";
import { submitFrom } from "../forms/enter";
import type { FormValue } from "../forms/field";
import type { Ownership } from "../forms/ownership";
import { hideWithdrawn } from "../forms/unlisted";
import { wasRefused } from "../live-view/confirm";
import { isConnected, teleportedFrom } from "../live-view/views";
import { type Host, painted } from "../runtime/host";
import { Painter } from "../runtime/painter";
import type { AnyDefinition, Context } from "./definition";
import { RunningMachine } from "./machine";
import { changesForm, firesEvents, type Origin, Provenance } from "./origin";
import { buildProps } from "./props";
import { View } from "./view";

/** Vanilla's normalizer drops unset props and flattens styles; the spread needs both as they are. */
const normalize = createNormalizer((props) => props);

/** What a machine knows and its props do not. One that takes its place starts from these. */
const HANDED_ON = ["highlightedValue", "triggerValue"];

/** One component's machine, kept in step with its parts. It is the `Context` of its definition. */
export class Instance implements Context {
  api: Json = {};
  readonly state: Json = {};
  readonly provenance = new Provenance();
  /** Made when first needed, which for most sleeping components is never. */
  private viewOnce: View | undefined;
  private machine: RunningMachine | undefined;
  private props: Json = {};
  /** What the running machine was built on. */
  private basis: unknown[] = [];

  constructor(
    private host: Host,
    private definition: AnyDefinition,
    private ownership: Ownership,
    private control: Control | undefined,
  ) {}

  get el(): HTMLElement {
    return this.host.el;
  }

  get options(): Json {
    return this.host.options;
  }

  get values(): Json {
    return this.ownership.current;
  }

  get service(): Context["service"] {
    return (this.machine as RunningMachine).service;
  }

  get origin(): Origin {
    return this.provenance.current;
  }

  get isRunning(): boolean {
    return !!this.machine;
  }

  /** The painter, if anything has been painted. */
  get painter(): Painter | undefined {
    return this.viewOnce?.painter;
  }

  part(name: string): HTMLElement | undefined {
    return this.painter?.parts.find((part) => part.name === name)?.el;
  }

  items(name = "item"): Item[] {
    return this.painter?.parts.filter((part) => part.name === name).map((part) => part.item) ?? [];
  }

  given(key: string): Json[string] {
    return this.ownership.given(key);
  }

  isMapped(event: string, source?: HTMLElement): boolean {
    return this.host.isMapped(event, source);
  }

  emit(event: string, details?: unknown, source?: HTMLElement): Promise<unknown> | undefined {
    return firesEvents(this.origin) ? this.host.emit(event, details, source) : undefined;
  }

  announce(): void {
    if (changesForm(this.origin)) settle().then(() => this.control?.announce());
  }

  patch(href: string): void {
    const { host } = this;
    if (host.isEarly) host.afterJoin(() => this.patch(href));
    else if (isConnected(this.el)) host.hook?.js().patch(href, { replace: false });
  }

  submit(): void {
    if (!firesEvents(this.origin) || wasRefused(this.el)) return;
    settle().then(() => {
      const form = this.control?.field.form;
      if (form) submitFrom(this.el, form);
    });
  }

  repaint(): void {
    if (!this.machine) return;
    this.props = this.buildProps();
    this.pushProps();
    this.react();
  }

  update(values: Json = {}): void {
    for (const key in values) this.ownership.set(key, values[key]);
    if (!painted.has(this.host)) return;
    this.narrow();
    this.control?.field.scan();
    this.view.scan(this.machine && this.api);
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
      this.pushProps();
      this.react();
    } else {
      this.start();
    }
  }

  /** Writes the few props that a sleeping component needs. */
  paintAsleep(): void {
    if (this.definition.asleep) this.view.painter.paintAsleep(this.definition.asleep(this));
  }

  /** A machine that starts under the focus has missed the event that brought it there. */
  replayFocus(): void {
    const focused = this.painter?.parts.find(({ el }) => el === document.activeElement);
    focused?.el.dispatchEvent(new FocusEvent("focusin"));
  }

  stop(keepsPaint = false): void {
    this.machine?.stop();
    this.machine = undefined;
    this.api = {};
    this.props = {};
    if (keepsPaint) {
      this.painter?.mute();
    } else {
      this.painter?.release();
      this.viewOnce = undefined;
    }
  }

  private get view(): View {
    const afterExit = () => {
      this.view.forgetKeys();
      this.paint();
    };
    this.viewOnce ??= new View(new Painter(this.host, afterExit, isForeign), this.definition, this);
    return this.viewOnce;
  }

  private start(): void {
    const { definition, provenance } = this;
    const restarted = !!this.machine;
    this.machine?.stop();
    for (const key of HANDED_ON) {
      if (this.api[key] != null) this.props[`default${pascal(key)}`] = this.api[key];
    }
    const props = { ...this.props, ...this.values };
    const { ids } = this.view.painter;
    this.machine = new RunningMachine(definition.machine, props, ids, this.modal, provenance);
    this.api = definition.connect(this.service, normalize);
    this.view.scan(this.api);
    this.paint();
    this.machine.start(() =>
      provenance.during(provenance.latest, () => {
        this.machine?.watch();
        this.paint();
      }),
    );
    if (restarted) this.replayFocus();
  }

  private get modal(): Modal {
    const content = () => this.part("content");
    const guests = () => {
      const portals = teleportedFrom(content() as Element);
      const found = portals.flatMap((el) => [...el.children]);
      const { above } = this.options;
      if (above)
        guard(this.el, "the selector in `above`", () =>
          found.push(...document.querySelectorAll(above)),
        );
      return found as HTMLElement[];
    };
    return { content, guests };
  }

  private buildProps(): Json {
    return buildProps(this.host, this.definition, this.ownership.owned, this, {
      origin: () => this.machine && this.origin,
      accept: (key, value) => this.accept(key, value),
    });
  }

  private narrow(): void {
    const { ownership, el } = this;
    ownership.narrow(el, this.options);
    if (ownership.offers) hideWithdrawn(el, ownership.offers.withdrawn);
  }

  private paintUnlisted(): void {
    const remove = (value: string) =>
      this.api.setValue(toList(this.values.value).filter((other) => other !== value));
    const isList = Array.isArray(this.control?.field.value);
    this.control?.lines.paint(this.ownership.unshown, this.options, isList ? remove : undefined);
  }

  private pushProps(): void {
    this.machine?.setProps({ ...this.props, ...this.values });
  }

  /** The machine is always controlled, by us: a change that it asks for is granted at once. */
  private accept(key: string, value: unknown): void {
    const { provenance, origin, ownership } = this;
    if (origin === "user" && key === "value")
      ownership.offers?.pick(toList(value), toList(this.values.value), this.el);
    ownership.set(key, value);
    // A command may name a choice that is not on offer, and the user may drop a stored one.
    ownership.narrow(this.el, this.options);
    this.pushProps();
    if (origin !== "patch") provenance.latest = origin;
    queueMicrotask(() =>
      provenance.during(origin === "patch" ? "user" : origin, () => this.react()),
    );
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
      this.view.paint(this.api);
      this.definition.painted?.(this.api, this);
      this.control?.write(this.formValue(), changesForm(this.origin));
      this.paintUnlisted();
    });
  }

  private formValue(): FormValue | undefined {
    const value = this.definition.formValue?.(this.api, this);
    const raw = this.ownership.unedited("value");
    if (value === undefined || raw == null) return value;
    return Array.isArray(value) ? toList(raw) : (toList(raw)[0] ?? "");
  }
}
