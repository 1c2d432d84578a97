import { firstTabbable, onRealBlur } from "../dom/focus";
import { queryOwn, ROOT } from "../dom/parts";
import { settle } from "../dom/settle";

/** What a control submits. A list goes out under `name[]`; an empty one as a single `""`. */
export type FormValue = string | string[];

const EVENTS = ["input", "change", "focusout", "keydown"];

/**
 * The inputs through which a control takes part in its form.
 *
 * The server renders them as `<input type="text" hidden data-field>`, since LiveView counts a
 * `type="hidden"` input as used from the start. The first is always there and fires the events.
 */
export class FormBridge {
  private inputs: HTMLInputElement[] = [];
  private value: FormValue | undefined;

  constructor(private root: HTMLElement) {
    for (const type of EVENTS) root.addEventListener(type, this);
    this.scan();
  }

  get form(): HTMLFormElement | null {
    return this.inputs[0]?.form ?? this.root.closest("form");
  }

  get submitted(): FormValue | undefined {
    return this.value;
  }

  /** Whether a change will be pushed, if only after a debounce. */
  get isLive(): boolean {
    const [input] = this.inputs;
    return !!input?.form && [input, input.form].some((el) => el.hasAttribute("phx-change"));
  }

  scan(): void {
    this.inputs = queryOwn(this.root, "input[data-field]");
  }

  /** Writes the value, or the last one again if there is none, and tells whether it is new. */
  write(value = this.value): boolean {
    const changed =
      this.value !== undefined && JSON.stringify(value) !== JSON.stringify(this.value);
    this.value = value;
    const [first] = this.inputs;
    if (!first || value === undefined) return false;

    const values = [value].flat();
    for (const extra of this.inputs.splice(values.length || 1)) extra.remove();
    while (this.inputs.length < values.length) {
      const input = first.cloneNode() as HTMLInputElement;
      input.removeAttribute("id");
      this.inputs.at(-1)?.after(input);
      this.inputs.push(input);
    }
    this.inputs.forEach((input, index) => {
      if (input.value !== (values[index] ?? "")) input.value = values[index] ?? "";
    });
    return changed;
  }

  announce(): void {
    this.inputs[0]?.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Submits the form as Enter in a text input does. */
  submit(): void {
    const { form } = this;
    const button = [...(form?.elements ?? [])].find(
      (el) => (el as HTMLButtonElement).type === "submit",
    );
    if (button) (button as HTMLElement).click();
    else form?.requestSubmit();
  }

  handleEvent(event: Event): void {
    const target = event.target as HTMLInputElement;
    if (event instanceof KeyboardEvent) {
      // The browser would count our hidden inputs, and not submit a form that has no button.
      const isEnter = event.key === "Enter" && !event.isComposing && !event.defaultPrevented;
      if (!isEnter || !target.matches("input[data-part]")) return;
      event.preventDefault();
      settle().then(() => this.submit());
    } else if (event.type !== "focusout") {
      // What is typed into a part is not yet the control's value: the form must not hear of it.
      if (!target.name && target.closest(ROOT) === this.root) event.stopPropagation();
    } else if (!this.root.contains((event as FocusEvent).relatedTarget as Node | null)) {
      // LiveView flushes `phx-debounce` on this.
      onRealBlur(event as FocusEvent, (isReal) => {
        if (isReal) this.inputs[0]?.dispatchEvent(new Event("blur"));
      });
    }
  }

  destroy(): void {
    for (const type of EVENTS) this.root.removeEventListener(type, this);
  }
}

/**
 * The browser can show "Please fill in this field" only on an input that takes the focus. So an
 * invalid one is laid over its control, unseen, until the user's next move.
 */
export function revealInvalid({ target: input }: Event): void {
  if (!(input instanceof HTMLInputElement) || !input.matches("[data-field][hidden]")) return;
  const listening = new AbortController();
  const { signal } = listening;
  const conceal = (event: Event) => {
    listening.abort();
    if (event.type === "keydown") firstTabbable(input.closest(ROOT) as Element)?.focus();
    input.hidden = true;
    input.style.cssText = "";
  };
  input.hidden = false;
  input.tabIndex = -1;
  input.style.cssText = "position:absolute;width:2rem;height:2rem;opacity:0;pointer-events:none";
  input.addEventListener("keydown", conceal, { signal });
  input.addEventListener("focusout", conceal, { signal });
}
