import { runIfFn } from "@zag-js/utils";
import { isHovered } from "../dom/gesture";
import { Control } from "../forms/control";
import { adoptLabel, focusControl } from "../forms/labels";
import { type Owned, Ownership } from "../forms/ownership";
import { isRestoredLiveView, replayText, textEnteredIn } from "../forms/restored";
import type { Behaviour, Command } from "../runtime/behaviour";
import { type Host, painted } from "../runtime/host";
import type { State } from "../runtime/life";
import { flushChanges } from "../runtime/repair";
import { actionFor } from "./actions";
import type { AnyDefinition } from "./definition";
import { Instance } from "./instance";
import { warmUp } from "./warm-up";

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
  /** The values that it woke with, and whether more than a pointer or the focus has passed since. */
  private sinceWaking = { signature: "", isUsed: false };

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

  mount(): void {
    const { host, instance, control } = this;
    control?.field.scan();
    // Read before anything is painted over it.
    const entered = control ? textEnteredIn(host.el) : [];
    const autofocuses = control && (host.options.autofocus ?? host.options.autoFocus);
    this.restored();
    if (entered.length || autofocuses || this.hasWork()) host.wake();
    else if (!instance.isRunning) instance.paintAsleep();
    if (autofocuses) focusControl(host.el);
    replayText(entered);
    if (control) adoptLabel(host.el);
    if ("open" in this.ownership.owned) warmUp(host);
  }

  refresh(): void {
    const { host, instance, control } = this;
    if (this.ownership.weigh(host.options)) this.definition.replaced?.(instance);
    if (host.state.activity === "asleep") {
      control?.field.scan();
      if (this.hasWork()) host.wake();
      else instance.paintAsleep();
    } else {
      this.followPatch();
    }
    if (control) adoptLabel(host.el);
  }

  wake(cause: Event | undefined, from: State["activity"]): void {
    // With no event, it may be waking for the very reason that the markup is not enough.
    if (from === "asleep")
      this.sinceWaking = { signature: cause ? this.signature : "", isUsed: false };
    this.sinceWaking.isUsed ||= !isPassing(cause);
    if (from !== "awake") this.start(cause);
  }

  /** With the values that it woke with, it sleeps. With others, the markup would not show them. */
  rest(): boolean {
    const { host, ownership, instance, sinceWaking } = this;
    const { el } = host;
    if (!instance.isRunning) return false;
    // `:focus-within` would not match while the user is in another window.
    const isAt = el.contains(document.activeElement) || isHovered(el);
    const isOpen = instance.values.open || el.matches(":has(:popover-open)");
    if (isAt || isOpen || !host.hook || ownership.isWaiting) return true;

    const isAsItWoke =
      this.signature === sinceWaking.signature && !this.hasWork() && !el.matches(SHARES_A_TRIGGER);
    const mayRest = runIfFn(this.definition.restsAfterUse, instance.api, instance);
    if (!mayRest && (sinceWaking.isUsed || !isAsItWoke)) return false;
    this.stop(!isAsItWoke);
    host.go(isAsItWoke ? "sleep" : "pause");
    if (isAsItWoke) {
      this.control?.field.forget();
      instance.paintAsleep();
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
    // A disabled control is left out of form recovery, so the server never gets its value back.
    this.ownership.disconnect(!this.control?.field.changeTarget?.matches(":disabled"));
  }

  dropStrays(): void {
    this.instance.painter?.dropStrays();
  }

  beforeRejoin(): void {
    this.instance.painter?.dropIds();
  }

  reconnected(): void {
    this.ownership.reconnect(this.host.options, painted.has(this.host));
    this.refresh();
    this.definition.reconnected?.(this.instance);
  }

  destroy(): void {
    this.stop();
  }

  private start(cause?: Event): void {
    const { control, instance } = this;
    // This very event may be the browser's news of a restored input.
    if (cause?.type === "input" && (cause.target as Element).matches("[hidden]")) this.adoptField();
    control?.listen();
    this.followPatch();
    this.cleanUp = this.definition.setup?.(instance);
    if (cause?.type !== "focusin") instance.replayFocus();
  }

  private stop(keepsPaint = false): void {
    this.cleanUp?.();
    this.cleanUp = undefined;
    this.instance.stop(keepsPaint);
    this.control?.destroy();
  }

  private get signature(): string {
    const { current } = this.ownership;
    return JSON.stringify([current, Object.keys(current).map((key) => this.host.options[key])]);
  }

  /** Whether the server's markup, with the definition's `asleep` props, is not enough. */
  private hasWork(): boolean {
    const { host, instance } = this;
    return !!(
      this.ownership.narrow(host.el, host.options) ||
      !host.el.matches("[data-sleep]:not([data-sleep=later])") ||
      instance.values.open ||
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
    if (this.host.state.activity === "paused") this.host.wake();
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
