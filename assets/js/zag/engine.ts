import { runIfFn } from "@zag-js/utils";
import { isHovered } from "../dom/gesture";
import { Control } from "../forms/control";
import { adoptLabel, focusControl } from "../forms/labels";
import { type Owned, Ownership } from "../forms/ownership";
import { isRestoredLiveView, replayText, textEnteredIn } from "../forms/restored";
import type { Behaviour, Command } from "../runtime/behaviour";
import { awake, type Host } from "../runtime/host";
import { flushChanges } from "../runtime/repair";
import { actionFor } from "./actions";
import type { AnyDefinition } from "./definition";
import { Instance } from "./instance";

/** Two components write to such a button, so neither knows what the server had there. */
const SHARES_A_TRIGGER = "[data-part$=trigger] *, :has([data-part$=trigger] [data-component])";

const isPassing = (cause?: Event) =>
  /^(pointerover|focusin)$/.test(cause?.type ?? "") || (cause as KeyboardEvent)?.key === "Tab";

/** Runs one component from its definition: when it sleeps, and what it does as the page changes. */
export class Engine implements Behaviour {
  private ownership: Ownership;
  private control: Control | undefined;
  private readonly instance: Instance;
  private cleanUp: (() => void) | undefined;
  private isNew = true;
  /** Set from the moment that it starts, which is before there is a machine. */
  private isStarted = false;
  /** A disabled control is left out of form recovery, so the server never gets its value back. */
  private missesRecovery = false;
  /** The values that it woke with, which are those that the server's markup shows. */
  private resting = "";
  /** Whether more has happened to it than a pointer or the focus passing by. */
  private wasUsed = false;

  constructor(
    private host: Host,
    private definition: AnyDefinition,
    owned: Record<string, Owned>,
  ) {
    this.ownership = new Ownership(owned, host.options);
    this.control = definition.formValue && new Control(host, this.ownership);
    this.instance = new Instance(host, definition, this.ownership, this.control);
  }

  get form(): HTMLFormElement | null | undefined {
    return this.control?.field.form;
  }

  get hasPanels(): boolean {
    return !!this.definition.reveal;
  }

  wantsEscape(): boolean {
    const { definition, instance } = this;
    return instance.isRunning && !!definition.wantsEscape?.(instance.api, instance);
  }

  refresh(): void {
    const { host, instance, control } = this;
    if (this.ownership.weigh(host.options)) this.definition.replaced?.(instance);
    if (awake.has(host)) {
      this.followPatch();
    } else {
      control?.field.scan();
      // Read before anything is painted over it.
      const entered = this.isNew && control ? textEnteredIn(host.el) : [];
      if (this.isNew) this.restored();
      if (entered.length || this.hasWork()) host.wake();
      else if (!instance.isRunning) instance.dress();
      replayText(entered);
    }
    this.isNew = false;
    if (control) adoptLabel(host.el);
  }

  wake(cause?: Event): void {
    // With no event, it may be waking for the very reason that the markup is not enough.
    this.resting = cause ? this.signature : "";
    this.wasUsed = false;
    this.stir(cause);
  }

  stir(cause?: Event): void {
    this.wasUsed ||= !isPassing(cause);
    if (!this.isStarted) this.start(cause);
  }

  /**
   * With the values that it woke with, it gives the markup back. With others it dozes: the parts
   * stay as they are painted, with no machine and no listener, until an event or a patch comes.
   */
  rest(): boolean {
    const { host, ownership, instance, definition } = this;
    if (!instance.isRunning) return false;
    // `:focus-within` would not match while the user is in another window.
    const isInUse =
      host.el.contains(document.activeElement) ||
      isHovered(host.el) ||
      host.el.matches(":has(:popover-open)");
    if (isInUse || instance.values.open || !host.hook || ownership.isWaiting) return true;

    const dozes = runIfFn(definition.dozes, instance.api, instance);
    const isAsItWoke =
      this.signature === this.resting && !this.hasWork() && !host.el.matches(SHARES_A_TRIGGER);
    if (!dozes && (this.wasUsed || !isAsItWoke)) return false;
    this.stop(!isAsItWoke);
    if (isAsItWoke) {
      awake.delete(host);
      this.control?.field.forget();
      instance.dress();
    }
    flushChanges();
    return false;
  }

  command({ name, params, fromServer }: Command): boolean {
    const action = actionFor(String(name), this.definition, this.instance, this.ownership);
    this.instance.provenance.during(fromServer ? "server" : "command", () => action?.(params));
    return !!action;
  }

  reveal(target: Element): void {
    const { definition, instance } = this;
    if (!definition.reveal) return;
    this.host.wake();
    instance.provenance.during("command", () =>
      definition.reveal?.(instance.api, target, instance),
    );
  }

  pushed(ack: Promise<unknown>, what: "event" | "change" | "submit"): void {
    const wins = what === "submit" || !!this.host.options.controlled;
    if (what !== "event") this.ownership.unsent = false;
    this.ownership.push(ack, this.control?.field.value, wins, () =>
      this.host.run("updating", () => this.followReply()),
    );
  }

  reset(): void {
    this.ownership.reset(this.host.options);
    this.definition.replaced?.(this.instance);
    this.followPatch();
  }

  restored(): void {
    if (!this.control?.field.hasDrifted()) return;
    const adopted = this.adoptField();
    if (this.instance.isRunning) this.followPatch();
    else this.host.wake();
    if (adopted && this.host.isEarly) this.control.announce();
  }

  disconnected(): void {
    this.ownership.disconnect();
    this.missesRecovery = !!this.control?.field.speaker?.matches(":disabled");
  }

  dropStrays(): void {
    this.instance.painter?.dropStrays();
  }

  beforeRejoin(): void {
    this.instance.painter?.dropIds();
  }

  reconnected(): void {
    this.ownership.reconnect(this.host.options, awake.has(this.host) && !this.missesRecovery);
    this.refresh();
    this.definition.reconnected?.(this.instance);
  }

  destroy(): void {
    this.stop();
  }

  private start(cause?: Event): void {
    const { control, instance } = this;
    this.isStarted = true;
    // This very event may be the browser's news of a restored input.
    if (cause?.type === "input" && (cause.target as Element).matches("[hidden]")) this.adoptField();
    control?.listen();
    this.followPatch();
    this.cleanUp = this.definition.setup?.(instance);
    if (cause?.type !== "focusin") instance.replayFocus();
    if (this.autofocuses) focusControl(this.host.el);
  }

  private stop(keepsPaint = false): void {
    this.cleanUp?.();
    this.cleanUp = undefined;
    this.isStarted = false;
    this.instance.stop(keepsPaint);
    this.control?.destroy();
  }

  private get signature(): string {
    const { current } = this.ownership;
    return JSON.stringify([current, Object.keys(current).map((key) => this.host.options[key])]);
  }

  private get autofocuses(): boolean {
    const { autofocus, autoFocus } = this.host.options;
    return this.isNew && !!this.control && !!(autofocus ?? autoFocus);
  }

  /** Whether the server's markup, with the definition's `asleep` props, is not enough. */
  private hasWork(): boolean {
    const { host, instance } = this;
    return !!(
      this.ownership.narrow(host.el, host.options) ||
      !host.el.matches("[data-sleep]:not([data-sleep=later])") ||
      instance.values.open ||
      this.autofocuses ||
      this.definition.eager?.(instance)
    );
  }

  /** The reply's patch came while the server's values still had to wait. */
  private followReply(): void {
    const { ownership, host } = this;
    const before = ownership.given("value");
    const won = ownership.weigh(host.options);
    if (won) this.definition.replaced?.(this.instance);
    if (won || before !== ownership.given("value")) host.refresh();
  }

  private followPatch(): void {
    if (awake.has(this.host) && !this.isStarted) this.host.wake();
    else this.instance.provenance.during("patch", () => this.instance.update());
  }

  /** Takes as its value what the inputs hold, so that the control shows what it would submit. */
  private adoptField(): boolean {
    const { ownership, host } = this;
    const key = Object.keys(ownership.owned).find((name) => name !== "open");
    if (!key || !this.control?.field.hasDrifted() || isRestoredLiveView(host.el)) return false;
    ownership.restore(key, this.control.field.read(), host.options);
    return true;
  }
}
