import { connect, machine, type Service, type Props as ZagProps } from "@zag-js/editable";
import { defineComponent, type Shape } from "salad_ui";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps>;
  values: { value: string };
  state: {
    /** The value as the form knows it, which an edit under way does not change. */
    committed?: string;
    /** The focus is on its way back from the input to the preview. */
    isReturning?: boolean;
  };
}

interface ExtraProps {
  inputEl(): HTMLInputElement | undefined;
}

const inner = internalsOf<Service>;

/** A change of state is painted in the microtask after its actions. */
const afterPaint = (work: () => void) => queueMicrotask(() => queueMicrotask(work));

export default defineComponent({
  name: "editable",
  machine: override<typeof machine, ExtraProps>(machine, {
    actions: {
      // Zag waits for a frame to move the focus, and keys that come before it are lost.
      focusInput: ({ prop }) =>
        afterPaint(() => {
          const input = prop("inputEl")();
          input?.focus({ preventScroll: true });
          if (prop("selectOnFocus")) input?.select();
        }),
      restoreFocus({ event, prop }) {
        if (!event.focusable)
          afterPaint(() => prop("finalFocusEl")?.()?.focus({ preventScroll: true }));
      },
      // Zag skips this when the text was empty before the edit, so Escape would keep what was typed.
      revertValue: ({ context }) => context.set("value", context.get("previousValue")),
    },
  }),
  connect,
  types: {} as Data,
  restsAfterUse: (api, { options }) => !api.editing && !options.defaultEdit,
  owns: { value: { parse: (raw) => String(raw ?? "") } },

  props: (options, editable) => ({
    activationMode: options.activationMode ?? "click",
    required: false,
    inputEl: () => editable.part("input"),
    finalFocusEl() {
      editable.state.isReturning = true;
      return editable.part("preview") ?? null;
    },
  }),

  parts: {
    input(api, _item, editable) {
      const props = api.getInputProps();
      return {
        ...props,
        "aria-label": undefined,
        onKeyDown(event: KeyboardEvent) {
          props.onKeyDown?.(event as never);
          // An Enter that commits nothing submits the form, which must then hold what shows.
          const isIdle =
            /^(blur|none)$/.test(editable.options.submitMode ?? "") && !event.isComposing;
          if (event.key !== "Enter" || !isIdle || !(event.target as HTMLInputElement).form) return;
          event.preventDefault();
          api.submit();
          editable.submit();
        },
      };
    },
    preview(api, _item, { state }) {
      const props = api.getPreviewProps();
      return {
        ...props,
        role: "button",
        "aria-label": undefined,
        "aria-readonly": undefined,
        "aria-invalid": undefined,
        // The focus that comes back from an edit must not start the next one.
        onFocus(event: FocusEvent) {
          if (!state.isReturning) props.onFocus?.(event as never);
          state.isReturning = false;
        },
        onKeyDown(event: KeyboardEvent) {
          if (event.key !== "Enter" && event.key !== " ") return;
          event.preventDefault();
          api.edit();
        },
      };
    },
  },

  wantsEscape: (api) => api.editing,

  // The form hears of an edit when it is committed.
  formValue(api, { state }) {
    if (!api.editing || state.committed === undefined) state.committed = api.value;
    return state.committed;
  },
  // An edit under way starts over from the new text.
  replaced(editable) {
    if (!editable.api.editing) return;
    editable.state.committed = editable.values.value;
    inner(editable).context.set("previousValue", editable.values.value);
  },
  eager: ({ options }) => options.defaultEdit || options.autoResize,
});
