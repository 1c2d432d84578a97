import { setAttr } from "../dom/client-only";
import { fieldsOf } from "../dom/form-fields";
import { isTickingBox } from "../dom/gesture";
import { toList } from "../dom/json";
import { queryOwn } from "../dom/parts";
import { ROOT } from "../dom/roots";
import { isBox } from "../dom/targets";

/** What a control submits. A list goes out under `name[]`; an empty one as a single `""`. */
export type FormValue = string | string[];

/** Selects the carriers: the inputs that submit what no element on show can. */
export const CARRIER = "input[data-field][type=text]";

/** Whether a root is that of a control which submits through a carrier. */
export const isControl = (root: Element): boolean =>
  root.querySelector(CARRIER)?.closest(ROOT) === root;

const sign = (value: FormValue) => JSON.stringify(toList(value));

/**
 * The inputs through which a control takes part in its form. There are three kinds:
 *
 * - Boxes: named checkboxes and radios. The browser and LiveView treat them as any others.
 * - Text boxes, marked `data-field-text`. They are the field until the script runs. From then on
 *   they show the user's notation, so their name goes to a carrier, which holds the plain value.
 * - Carriers: `<input type="text" hidden>`, since LiveView counts a `type="hidden"` input as used
 *   from the start. They submit what the boxes do not, such as an unticked checkbox's "false".
 */
export class Field {
  boxes: HTMLInputElement[] = [];
  private carriers: HTMLInputElement[] = [];
  /** What was last written. Until then, the server's markup holds the value. */
  private written: FormValue | undefined;
  /** Which of a pair's carriers has the latest change. */
  private edited = 0;

  constructor(private root: HTMLElement) {}

  /** The input that a change is reported on. */
  get speaker(): HTMLInputElement | undefined {
    return (
      this.boxes.find((box) => box.checked) ??
      this.boxes[0] ??
      this.carriers[this.edited] ??
      this.carriers[0]
    );
  }

  get form(): HTMLFormElement | null {
    return this.speaker?.form ?? this.root.closest("form");
  }

  /** What the control submits, if it has inputs of these kinds. */
  get value(): FormValue | undefined {
    return this.written ?? this.read();
  }

  /** Finds the inputs, and takes over from the markup that the server renders for no script. */
  scan(): void {
    const inputs = queryOwn<HTMLInputElement>(this.root, "[data-field],[data-field-text]");
    this.boxes = inputs.filter(isBox);
    this.carriers = inputs.filter((input) => input.matches(CARRIER));
    // A patch leaves the `value` of the focused input alone, even as that becomes another choice's box.
    for (const box of this.boxes) {
      if (box.matches("[data-part][data-value]")) setAttr(box, "value", box.dataset.value ?? "");
    }

    for (const text of inputs.filter((input) => input.hasAttribute("data-field-text"))) {
      text.removeAttribute("name");
      text.removeAttribute("required");
    }
    this.enlistCarriers();
  }

  /** What the inputs hold now, whoever put it there. */
  read(): FormValue | undefined {
    const [first] = this.carriers;
    if (!first) return;
    if (this.isPair) return this.carriers.map((carrier) => carrier.value);
    const isList = (first.dataset.name ?? first.name).endsWith("[]");
    if (this.boxes.length) {
      const ticked = this.boxes.filter((box) => box.checked).map((box) => box.value);
      return isList ? ticked : (ticked[0] ?? first.defaultValue);
    }
    if (!isList) return first.value;
    return this.memory?.value
      ? JSON.parse(this.memory.value)
      : toList(this.carriers.map((carrier) => carrier.value));
  }

  /** Whether the inputs hold another value than the server or the script put there. */
  hasDrifted(): boolean {
    const held = this.read();
    if (held === undefined) return false;
    if (this.written !== undefined) return sign(held) !== sign(this.written);
    return (
      !!this.memory?.value ||
      this.boxes.some((box) => box.checked !== box.defaultChecked) ||
      this.carriers.some((carrier) => carrier.value !== carrier.defaultValue)
    );
  }

  /** Leaves the inputs to the server again. */
  forget(): void {
    this.written = undefined;
    if (this.memory) this.memory.value = "";
    for (const carrier of this.carriers) carrier.value = carrier.defaultValue;
    this.enlistCarriers();
  }

  /** The user has ticked a box. LiveView is about to read the form, before any machine has acted. */
  followBoxes(): void {
    this.written = this.read();
    this.fillCarriers();
  }

  /** Writes the value, or the last one again if there is none, and tells whether it is new. */
  write(value = this.written): boolean {
    if (value === undefined || (this.boxes.length && isTickingBox())) return false;
    const changed = this.written !== undefined && sign(value) !== sign(this.written);
    if (changed && this.isPair) this.edited = Number(value[0] === this.written?.[0]);
    this.written = value;
    const values = new Set([value].flat());
    for (const box of this.boxes) box.checked = values.has(box.value);
    this.fillCarriers();
    return changed;
  }

  /** Tells the form of a change, as the browser does when the user makes one. */
  announce(): void {
    this.speaker?.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Whether the value is two entries, each with a carrier and a name of its own. */
  private get isPair(): boolean {
    return !!this.carriers[1]?.hasAttribute("data-field-end");
  }

  /** After Back, the browser restores only the inputs that the server rendered. This one is a list. */
  private get memory(): HTMLTextAreaElement | null | undefined {
    return this.carriers[0]?.parentElement?.querySelector(":scope > [data-field-memory]");
  }

  private fillCarriers(): void {
    const { carriers, memory, written } = this;
    const [first] = carriers;
    if (!first || written === undefined) return;
    const ticked = this.boxes.filter((box) => box.checked && !box.disabled);
    const inBoxes = new Set(ticked.map((box) => box.value));
    const values = [written].flat().filter((value) => !inBoxes.has(value));

    for (const extra of carriers.splice(values.length || 1)) extra.remove();
    while (carriers.length < values.length) {
      const carrier = first.cloneNode() as HTMLInputElement;
      carrier.removeAttribute("id");
      carriers.at(-1)?.after(carrier);
      carriers.push(carrier);
    }
    carriers.forEach((carrier, index) => {
      if (carrier.value !== (values[index] ?? "")) carrier.value = values[index] ?? "";
    });
    if (memory) memory.value = JSON.stringify(written);
    this.enlistCarriers();
  }

  /** Applies what the server has left to the script. Beside a ticked box, an empty carrier is idle. */
  private enlistCarriers(): void {
    const anyTicked = this.boxes.some((box) => box.checked);
    // A stored choice that has no box is an answer all the same.
    if (!anyTicked && this.carriers.some((carrier) => carrier.value)) {
      for (const box of this.boxes) if (box.type === "radio") box.required = false;
    }
    // A group of checkboxes has no native way to ask for at least one, so its carrier does.
    const mayRequire = !anyTicked && !this.boxes.some((box) => box.required);
    for (const carrier of this.carriers) {
      const { name, required } = carrier.dataset;
      if (name) setAttr(carrier, "name", anyTicked && !carrier.value ? null : name);
      if (required !== undefined) setAttr(carrier, "required", mayRequire ? "" : null);
    }
  }
}

/**
 * A `formdata` listener that leaves out the "false" or "" before a ticked box. The last value counts
 * anyway, but a URL is cleaner without, and a script that reads the form takes the first. To disable
 * the carrier would trip the app's `:has(:disabled)` styles.
 */
export function dropEmptyValues({ target, formData }: FormDataEvent): void {
  for (const el of fieldsOf(target as HTMLFormElement)) {
    const { name } = el as HTMLInputElement;
    if (!el.matches("[data-field]:checked:enabled") || name.endsWith("[]")) continue;
    const last = formData.getAll(name).at(-1);
    if (last !== undefined) formData.set(name, last);
  }
}
