import { onRealBlur } from "../dom/focus";
import { ROOT } from "../dom/roots";
import { settle } from "../dom/settle";
import { OVERLAY } from "../dom/targets";
import {
  hasChangeBinding,
  isDebounced,
  passForInput,
  redirect,
  runFocusBinding,
} from "../live-view/bindings";
import { Field, type FormValue } from "./field";
import { focusControl } from "./labels";
import type { Ownership } from "./ownership";
import { UnlistedLines } from "./unlisted";

const EVENTS = ["input", "change", "focusin", "focusout", "keydown", "keyup"];

let lastSubmit: Event | undefined;

/** A `submit` listener for the capture phase. */
export function noteSubmit(event: Event): void {
  lastSubmit = event;
}

/** What a control needs of the component that it is part of. */
export interface Owner {
  readonly el: HTMLElement;
  /** Set until the component's LiveView has joined. */
  readonly isEarly: boolean;
  afterJoin(work: () => void): void;
  /** Weighs the server's value again. */
  refresh(): void;
}

/** Makes a component of many elements look like one input, to its form and to LiveView. */
export class Control {
  readonly field: Field;
  readonly lines: UnlistedLines;
  private root: HTMLElement;
  private hasFocus = false;
  private leaving = 0;

  constructor(
    private owner: Owner,
    private ownership: Ownership,
  ) {
    this.root = owner.el;
    this.field = new Field(this.root);
    this.lines = new UnlistedLines(this.root);
    // A root that is itself a button or an input needs no help.
    if (this.root.matches("button,input,[tabindex]")) return;
    passForInput(
      this.root,
      () => this.field.value,
      () => focusControl(this.root),
    );
  }

  listen(): void {
    for (const type of EVENTS) this.root.addEventListener(type, this);
    this.root.addEventListener("input", this.noteTick, true);
  }

  /** Writes what the control submits. A change that the user made is reported to the form. */
  write(value: FormValue | undefined, isUsers: boolean): void {
    if (this.field.write(value) && isUsers) this.announce();
  }

  announce(): void {
    this.noteChange();
    this.field.announce();
  }

  handleEvent(event: Event): void {
    const target = event.target as HTMLInputElement;
    if (target.closest(ROOT) !== this.root) return;
    if (event.type === "focusin") this.enter();
    else if (event.type === "focusout") this.mayLeave(event as FocusEvent);
    else if (event.type.startsWith("key")) this.relayKey(event);
    // What is typed into a part is not yet the control's value: the form must not hear of it.
    else if (!target.name && target !== this.field.changeTarget) event.stopPropagation();
  }

  destroy(): void {
    for (const type of EVENTS) this.root.removeEventListener(type, this);
    this.root.removeEventListener("input", this.noteTick, true);
    cancelAnimationFrame(this.leaving);
  }

  private noteTick = (event: Event): void => {
    if (!event.isTrusted || !this.field.boxes.includes(event.target as HTMLInputElement)) return;
    this.field.followBoxes();
    this.noteChange();
  };

  /**
   * A change that LiveView will push later must not be overwritten in the meantime. That wait has
   * to end for sure, or the control would be deaf to the server: at the join, or with the focus.
   */
  private noteChange(): void {
    const { changeTarget } = this.field;
    if (!changeTarget || !hasChangeBinding(changeTarget)) return;
    if (!this.owner.isEarly) {
      this.ownership.unsent =
        isDebounced(changeTarget) && this.root.contains(document.activeElement);
    } else if (!this.ownership.unsent) {
      this.ownership.unsent = true;
      this.owner.afterJoin(() => {
        this.announce();
        if (!this.hasFocus) this.flush();
      });
    }
  }

  private relayKey(event: Event): void {
    const binding = `phx-${event.type}`;
    if (!this.root.hasAttribute(binding) || (event.target as Element).hasAttribute(binding)) return;
    const handOver = (bubbled: Event) => bubbled === event && redirect(event, this.root);
    // As late as can be, so that the listeners on the way see the true target.
    document.addEventListener(event.type, handOver, { once: true });
  }

  private enter(): void {
    if (!this.hasFocus) runFocusBinding(this.root, "phx-focus");
    this.hasFocus = true;
  }

  private mayLeave(event: FocusEvent): void {
    if (this.root.contains(event.relatedTarget as Node | null)) return;
    // LiveView blurs a field just before it submits. A `phx-blur` that went out after the submit
    // would lock the root, and keep the submit's reply from it.
    if (lastSubmit?.eventPhase && !event.relatedTarget) {
      this.leave();
      return;
    }
    const check = () => {
      if (!this.root.contains(document.activeElement) || !document.hasFocus()) this.leave();
    };
    const overlay = (event.target as Element).closest(OVERLAY);
    onRealBlur(event, (isReal) => {
      if (!isReal) return;
      if (!event.relatedTarget && this.root.contains(overlay)) {
        // A list that closes drops the focus, and gives it to its trigger only a frame later.
        this.leaving = requestAnimationFrame(() => {
          this.leaving = requestAnimationFrame(check);
        });
      } else {
        // Typed text becomes the value on this same blur.
        settle().then(check);
      }
    });
  }

  private leave(): void {
    this.flush();
    if (this.hasFocus) runFocusBinding(this.root, "phx-blur");
    this.hasFocus = false;
  }

  /** LiveView pushes a debounced change when its input is blurred, which a hidden one never is. */
  private flush(): void {
    this.field.changeTarget?.dispatchEvent(new Event("blur"));
    if (!this.ownership.unsent || this.owner.isEarly) return;
    this.ownership.unsent = false;
    this.owner.refresh();
  }
}
