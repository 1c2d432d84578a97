import type { Context, Item, Json, Props, Shape } from "salad_ui";
import type { Common } from "../types";
import { internalsOf } from "../zag";
import { boxHandlers, keepServersField } from "./checkbox-input";

export interface Data extends Shape {
  options: Common;
  values: { checked: boolean | "indeterminate" };
}

type Box = Context<unknown, Data>;

const inner = internalsOf<{ context: { set(key: "checked", checked: boolean): void } }>;

interface Api {
  checked: boolean;
  indeterminate?: boolean;
  toggleChecked(): void;
  getRootProps(): Props;
  getHiddenInputProps(): Props;
}

/**
 * Zag hides the native box behind a `control`. Without that part the box is what shows, and its
 * name, label and form are the server's.
 */
export function boxProps(api: Api, { el }: Item, box: Box): Props {
  const props = keepServersField(el, api.getHiddenInputProps());
  const { style: _style, form: _form, "aria-labelledby": _label, ...visible } = props;
  return {
    ...(box.part("control") ? props : visible),
    // `api.setChecked` acts a microtask later, when LiveView has read the form already.
    ...boxHandlers(box, ({ checked }) => inner(box).context.set("checked", checked)),
  };
}

/** What the definitions of a checkbox and a switch have in common. */
export const checkable = {
  restsAfterUse: true,
  owns: {
    checked: {
      parse: (raw: unknown): Data["values"]["checked"] =>
        raw === "indeterminate" ? raw : String(raw) === "true",
    },
  },
  parts: {
    root(api: Api, { el }: Item): Props {
      // Zag's root is a label, and stops the box's click so that the page hears only the label's.
      // On any other root that would leave a `phx-click` with no click at all.
      const { htmlFor: _for, onClick: _click, ...plain } = api.getRootProps();
      return el.matches("label") ? api.getRootProps() : plain;
    },
    "hidden-input": boxProps,
  },
  events: { "checked-changed": ({ checked }: Json) => ({ checked, value: checked }) },
  commands: { toggle: (api: Api) => api.toggleChecked() },
  formValue: (api: Api) => String(api.checked),
  painted(api: Api, box: Box): void {
    const input = box.part("hidden-input") as HTMLInputElement | undefined;
    if (input) input.indeterminate = !!api.indeterminate;
  },
};
