import type { Context, Item, Json, Props } from "salad_ui";
import { boxHandlers, keepServersField } from "./boxes";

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
export function boxProps(api: Api, { el }: Item, box: Context<unknown>): Props {
  const props = keepServersField(el, api.getHiddenInputProps());
  const { style: _style, form: _form, "aria-labelledby": _label, ...visible } = props;
  return {
    ...(box.part("control") ? props : visible),
    ...boxHandlers(box, ({ checked }) => box.service.context.set("checked", checked)),
  };
}

/** What the definitions of a checkbox and a switch have in common. */
export const checkable = {
  owns: {
    checked: { parse: (raw: unknown) => (raw === "indeterminate" ? raw : String(raw) === "true") },
  },
  props: (options: Json) => ({ readOnly: options.readOnly ?? options.readonly }),
  parts: {
    root(api: Api, { el }: Item): Props {
      // Zag keeps the box's click from the page, since a label around it has passed on its own.
      const { htmlFor: _for, onClick: _click, ...plain } = api.getRootProps();
      return el.matches("label") ? api.getRootProps() : plain;
    },
    "hidden-input": boxProps,
  },
  events: { "checked-changed": ({ checked }: Json) => ({ checked, value: checked }) },
  commands: { toggle: (api: Api) => api.toggleChecked() },
  formValue: (api: Api) => String(api.checked),
  painted(api: Api, box: Context<unknown>): void {
    const input = box.part("hidden-input") as HTMLInputElement | undefined;
    if (input) input.indeterminate = !!api.indeterminate;
  },
};

/** Zag follows each command with a `click` of its own, which a `phx-click` would take for the user's. */
export const quiet = { actions: { dispatchChangeEvent() {} } };
