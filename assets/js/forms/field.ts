import { setAttr } from "../dom/client-only";
import { fieldsOf } from "../dom/form-fields";
import { isTickingBox } from "../dom/gesture";
import { toList } from "../dom/json";
import { queryOwn } from "../dom/parts";
import { ROOT } from "../dom/roots";
import { isBox } from "../dom/targets";

/** What a control submits. A list goes out under `name[]`; an empty one as a single `""`. */
export type FormValue = string | string[];

/** Selects the inputs that submit what no element on show can. */
export const HIDDEN_INPUT = "input[data-field][type=text]";

/** Whether a root is that of a control which submits through a hidden input. */
export const isControl = (root: Element): boolean =>
  root.querySelector(HIDDEN_INPUT)?.closest(ROOT) === root;

const sign = (value: FormValue) => JSON.stringify(toList(value));

/**
 * The inputs through which a control takes part in its form. There are three kinds:
 *
 * - Boxes: named checkboxes and radios. The browser and LiveView treat them as any others.
 * - Text boxes, marked `data-field-text`. They are the field until the script runs. From then on
 *   they show the user's notation, so their name goes to a hidden input with the plain value.
 * - Hidden inputs: `<input type="text" hidden>`, since LiveView counts one of `type="hidden"` as
 *   used from the start. They submit what the boxes do not, such as an unticked box's "false".
 */
export class Field {
  boxes: HTMLInputElement[] = [];
  private hidden: HTMLInputElement[] = [];
  /** What was last written. Until then, the server's markup holds the value. */
  private written: FormValue | undefined;
  /** Which of a pair's hidden inputs has the latest change. */
  private edited = 0;

  constructor(private root: HTMLElement) {}

  /** The input that a change is reported on. */
  get changeTarget(): HTMLInputElement | undefined {
    return (
      this.boxes.find((box) => box.checked) ??
      this.boxes[0] ??
      this.hidden[this.edited] ??
      this.hidden[0]
    );
  }

  get form(): HTMLFormElement | null {
    return this.changeTarget?.form ?? this.root.closest("form");
  }

  /** What the control submits, if it has inputs of these kinds. */
  get value(): FormValue | undefined {
    return this.written ?? this.read();
  }

  /** Finds the inputs, and takes over from the markup that the server renders for no script. */
  scan(): void {
    const inputs = queryOwn<HTMLInputElement>(this.root, "[data-field],[data-field-text]");
    this.boxes = inputs.filter(isBox);
    this.hidden = inputs.filter((input) => input.matches(HIDDEN_INPUT));
    // A patch leaves the `value` of the focused input alone, even as that becomes another choice's box.
    for (const box of this.boxes) {
      if (box.matches("[data-part][data-value]")) setAttr(box, "value", box.dataset.value ?? "");
    }

    for (const text of inputs.filter((input) => input.hasAttribute("data-field-text"))) {
      text.removeAttribute("name");
      text.removeAttribute("required");
    }
    this.nameHidden();
  }

  /** What the inputs hold now, whoever put it there. */
  read(): FormValue | undefined {
    const [first] = this.hidden;
    if (!first) return;
    if (this.isPair) return this.hidden.map((input) => input.value);
    const isList = (first.dataset.name ?? first.name).endsWith("[]");
    if (this.boxes.length) {
      const ticked = this.boxes.filter((box) => box.checked).map((box) => box.value);
      return isList ? ticked : (ticked[0] ?? first.defaultValue);
    }
    if (!isList) return first.value;
    return this.memory?.value
      ? JSON.parse(this.memory.value)
      : toList(this.hidden.map((input) => input.value));
  }

  /** Whether the inputs hold another value than the server or the script put there. */
  hasDrifted(): boolean {
    const held = this.read();
    if (held === undefined) return false;
    if (this.written !== undefined) return sign(held) !== sign(this.written);
    return (
      !!this.memory?.value ||
      this.boxes.some((box) => box.checked !== box.defaultChecked) ||
      this.hidden.some((input) => input.value !== input.defaultValue)
    );
  }

  /** Leaves the inputs to the server again. */
  forget(): void {
    this.written = undefined;
    if (this.memory) this.memory.value = "";
    for (const input of this.hidden) input.value = input.defaultValue;
    this.nameHidden();
  }

  /** The user has ticked a box. LiveView is about to read the form, before any machine has acted. */
  followBoxes(): void {
    this.written = this.read();
    this.fillHidden();
  }

  /** Writes the value, or the last one again if there is none, and tells whether it is new. */
  write(value = this.written): boolean {
    if (value === undefined || (this.boxes.length && isTickingBox())) return false;
    const changed = this.written !== undefined && sign(value) !== sign(this.written);
    if (changed && this.isPair) this.edited = Number(value[0] === this.written?.[0]);
    this.written = value;
    const values = new Set([value].flat());
    for (const box of this.boxes) box.checked = values.has(box.value);
    this.fillHidden();
    return changed;
  }

  /** Tells the form of a change, as the browser does when the user makes one. */
  announce(): void {
    this.changeTarget?.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Whether the value is two entries, each with a hidden input and a name of its own. */
  private get isPair(): boolean {
    return !!this.hidden[1]?.hasAttribute("data-field-end");
  }

  /** After Back, the browser restores only the inputs that the server rendered. This one is a list. */
  private get memory(): HTMLTextAreaElement | null | undefined {
    return this.hidden[0]?.parentElement?.querySelector(":scope > [data-field-memory]");
  }

  private fillHidden(): void {
    const { hidden, memory, written } = this;
    const [first] = hidden;
    if (!first || written === undefined) return;
    const ticked = this.boxes.filter((box) => box.checked && !box.disabled);
    const inBoxes = new Set(ticked.map((box) => box.value));
    const values = [written].flat().filter((value) => !inBoxes.has(value));

    for (const extra of hidden.splice(values.length || 1)) extra.remove();
    while (hidden.length < values.length) {
      const input = first.cloneNode() as HTMLInputElement;
      input.removeAttribute("id");
      hidden.at(-1)?.after(input);
      hidden.push(input);
    }
    hidden.forEach((input, index) => {
      if (input.value !== (values[index] ?? "")) input.value = values[index] ?? "";
    });
    if (memory) memory.value = JSON.stringify(written);
    this.nameHidden();
  }

  /** Applies what the server has left to the script. Beside a ticked box, an empty input is idle. */
  private nameHidden(): void {
    const anyTicked = this.boxes.some((box) => box.checked);
    // A stored choice that has no box is an answer all the same.
    if (!anyTicked && this.hidden.some((input) => input.value)) {
      for (const box of this.boxes) if (box.type === "radio") box.required = false;
    }
    // A group of checkboxes has no native way to ask for at least one, so its hidden input does.
    const mayRequire = !anyTicked && !this.boxes.some((box) => box.required);
    for (const input of this.hidden) {
      const { name, required } = input.dataset;
      if (name) setAttr(input, "name", anyTicked && !input.value ? null : name);
      if (required !== undefined) setAttr(input, "required", mayRequire ? "" : null);
    }
  }
}

/**
 * A `formdata` listener that leaves out the "false" or "" before a ticked box. The last value counts
 * anyway, but a URL is cleaner without, and a script that reads the form takes the first. To disable
 * the hidden input would trip the app's `:has(:disabled)` styles.
 */
export function dropEmptyValues({ target, formData }: FormDataEvent): void {
  for (const el of fieldsOf(target as HTMLFormElement)) {
    const { name } = el as HTMLInputElement;
    if (!el.matches("[data-field]:checked:enabled") || name.endsWith("[]")) continue;
    const last = formData.getAll(name).at(-1);
    if (last !== undefined) formData.set(name, last);
  }
}
