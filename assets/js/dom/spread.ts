import { markClientOnly, setAttr } from "./client-only";
import { guard } from "./errors";
import { onRealBlur } from "./focus";
import { isTickingBox } from "./gesture";
import type { Props } from "./json";
import { watchStyle, writeStyle } from "./styles";

/** A way to write attributes so that patches keep them. */
export interface Sticky {
  /** Tells whether the attribute will last. Before LiveView is up, it will not. */
  write(el: HTMLElement, name: string, value: string | null): boolean;
  /** Leaves these attributes to the server again. */
  forget(el: HTMLElement, names: string[]): void;
  /** If a patch has made something else of a part's node, the attributes that it sent for that. */
  takeSuccessor(el: HTMLElement): Map<string, string> | undefined;
}

/** Written so that LiveView keeps them: losing one for an instant costs a node, focus or motion. */
const STICKY = new Set(["id", "hidden", "popover", "data-state"]);

/** The caller's markup, or LiveView during a submit, has the last word on these. */
const YIELDING = new Set([
  "aria-label",
  "aria-labelledby",
  "data-disabled",
  "data-index",
  "data-value",
  "disabled",
  "phx-click",
  "readonly",
]);

const EVENTS: Record<string, string> = {
  onFocus: "focusin",
  onBlur: "focusout",
  onChange: "input",
  onDoubleClick: "dblclick",
};

/** Keeps one element in step with its props, by comparing with the DOM rather than a cache. */
export class Spread {
  /** Every attribute that we have a say in, with what we last wrote to it. */
  private written = new Map<string, string | null>();
  /** What each of those held before, to give back. */
  private original = new Map<string, string | null>();
  /** Those of the sticky ones that patches will keep. */
  private kept = new Set<string>();
  private listening = new Set<string>();
  private props: Props = {};
  private blurring = false;

  constructor(
    private el: HTMLElement,
    private sticky: Sticky,
    /** Picks out the events that the props must not hear. */
    private ignores?: (event: Event, el: Element) => boolean,
  ) {
    watchStyle(el);
  }

  /** The attribute as the server rendered it, or `null` if it is absent or ours. */
  serverAttr(name: string): string | null {
    const value = this.el.getAttribute(name);
    return value === this.written.get(name) ? null : value;
  }

  apply(props: Props): void {
    const { el } = this;
    const stale = new Set(this.written.keys());
    for (const key in props) {
      const value = props[key];
      if (/^on[A-Z]/.test(key)) this.listen(key);
      else if (key === "children") setText(el, value);
      else if (/^(default)?(value|checked)$/i.test(key) && isField(el)) setField(el, key, value);
      else if (key !== "style" && key !== "className") {
        const name = key === "htmlFor" ? "for" : key === "viewBox" ? key : key.toLowerCase();
        stale.delete(name);
        this.write(name, toAttr(name, value));
      }
    }
    for (const name of stale) this.write(name, null);
    if (props.style || this.props.style) writeStyle(el, props.style, this.props.style);
    this.props = props;
  }

  /** Stops listening until the next `apply`. */
  mute(): void {
    for (const key of this.listening)
      this.el.removeEventListener(eventName(key), this, captures(key));
    this.listening.clear();
    this.props = { style: this.props.style };
  }

  /** Lets go of an element that is no longer a part, and leaves it as the server rendered it. */
  release(): void {
    this.mute();
    if (!this.el.isConnected) return;
    const sent = this.sticky.takeSuccessor(this.el);
    if (sent) {
      for (const name of STICKY) setAttr(this.el, name, sent.get(name) ?? null);
      this.el.style.cssText = sent.get("style") ?? "";
      if (!sent.has("style")) this.el.removeAttribute("style");
      return;
    }
    for (const [name, value] of this.original) {
      if (name === "aria-describedby") this.write(name, null);
      // Any other value than ours is from a patch, and so newer than the original.
      else if (this.el.getAttribute(name) === this.written.get(name)) this.write(name, value);
    }
    writeStyle(this.el, {}, this.props.style);
    this.sticky.forget(this.el, [...this.kept]);
  }

  /** The patch of a join matches nodes by id alone, and would replace one that has an id of ours. */
  dropId(): void {
    if (this.written.get("id")) this.el.removeAttribute("id");
  }

  handleEvent(event: Event): void {
    if (this.ignores?.(event, this.el)) return;
    if (event.type === "focusout") {
      this.blurring = true;
      onRealBlur(event as FocusEvent, (isReal) => {
        this.blurring = false;
        if (isReal) this.dispatch(event);
      });
    } else if (event.type !== "focusin" || !this.blurring) {
      this.dispatch(event);
    }
  }

  private dispatch(event: Event): void {
    for (const key of this.listening) {
      if (eventName(key) !== event.type) continue;
      if (event.eventPhase !== Event.AT_TARGET) {
        if (captures(key) !== (event.eventPhase === Event.CAPTURING_PHASE)) continue;
      }
      const root = this.el.closest("[data-component]") ?? this.el;
      guard(root, `the ${event.type} handler`, () => this.props[key]?.(event));
    }
  }

  private listen(key: string): void {
    if (this.listening.has(key)) return;
    this.listening.add(key);
    this.el.addEventListener(eventName(key), this, captures(key));
  }

  private write(name: string, value: string | null): void {
    const { el } = this;
    const current = el.getAttribute(name);
    if (current !== this.written.get(name)) this.original.set(name, current);
    if (name === "aria-describedby") {
      this.addTokens(name, value);
    } else if (YIELDING.has(name) && this.serverAttr(name) !== null) {
      this.written.delete(name);
      markClientOnly(el, name, false);
    } else if (STICKY.has(name)) {
      if (current === value && this.written.get(name) === value && this.kept.has(name)) return;
      if (this.sticky.write(el, name, value)) this.kept.add(name);
      this.written.set(name, value);
      if (name === "id") markClientOnly(el, name, true);
    } else {
      this.written.set(name, value);
      if (current === value) return;
      setAttr(el, name, value);
      if (YIELDING.has(name)) markClientOnly(el, name, value !== null);
    }
  }

  /** Ours go beside the ones that the server or another component put there. */
  private addTokens(name: string, value: string | null): void {
    const ours = this.written.get(name)?.split(" ") ?? [];
    const theirs = (this.el.getAttribute(name)?.split(" ") ?? []).filter(
      (id) => !ours.includes(id),
    );
    const added = (value?.split(" ") ?? []).filter((id) => !theirs.includes(id));
    this.written.set(name, added.join(" "));
    setAttr(this.el, name, [...theirs, ...added].join(" ") || null);
  }
}

const captures = (key: string) => /^on(?!\w*PointerCapture$)\w+Capture$/.test(key);

const eventName = (key: string) =>
  EVENTS[key] ?? key.slice(2, captures(key) ? -7 : undefined).toLowerCase();

function toAttr(name: string, value: unknown): string | null {
  if (value == null) return null;
  if (/^(aria-|draggable|spellcheck|contenteditable)/.test(name)) return String(value);
  if (value === false) return null;
  // `disabled="disabled"` is ours and a bare `disabled` the server's, so the two can be told apart.
  if (/disabled$|^readonly$/.test(name)) return name.replace("data-", "");
  return value === true ? "" : String(value);
}

function setText(el: Element, value: unknown): void {
  if (value != null && el.textContent !== String(value)) el.textContent = String(value);
}

/** A control's root has a `value` too, which is only for reading. */
const isField = (el: Element) => "value" in el && !el.hasAttribute("data-component");

function setField(el: Element, key: string, value: unknown): void {
  const input = el as HTMLInputElement;
  if (value === undefined) return;
  if (/checked/i.test(key)) {
    if (!isTickingBox()) input.checked = !!value;
  } else if (key === "value" || el !== document.activeElement) {
    // A default is not written while the user types: the machine decides when to rewrite that text.
    if (input.value !== String(value ?? "")) input.value = String(value ?? "");
  }
}
