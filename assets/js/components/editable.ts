import { connect, machine } from "@zag-js/editable";
import { defineComponent } from "salad_ui";
import { override } from "../shared/machines";

/** A change of state is painted in the microtask after its actions. */
const afterPaint = (work: () => void) => queueMicrotask(() => queueMicrotask(work));

export default defineComponent({
  name: "editable",
  machine: override(machine, {
    actions: {
      // Zag waits for a frame to move the focus, and keys that come before it are lost.
      focusInput: ({ scope, prop }) =>
        afterPaint(() => {
          const input = scope.getById(`editable:${scope.id}:input`);
          input?.focus({ preventScroll: true });
          if (prop("selectOnFocus")) input?.select();
        }),
      restoreFocus({ event, prop }) {
        if (!event.focusable)
          afterPaint(() => prop("finalFocusEl")?.()?.focus({ preventScroll: true }));
      },
      // Zag's does not go back to an empty text.
      revertValue: ({ context }) => context.set("value", context.get("previousValue")),
    },
  }),
  connect,
  owns: { value: { parse: (raw) => String(raw ?? "") } },

  props: (options, editable) => ({
    activationMode: options.activationMode ?? "click",
    readOnly: options.readOnly ?? options.readonly,
    required: false,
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
          const isIdle = /^(blur|none)$/.test(editable.options.submitMode) && !event.isComposing;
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

  // The form hears of an edit when it is committed.
  formValue(api, { state }) {
    if (!api.editing || state.committed === undefined) state.committed = api.value;
    return state.committed;
  },
  // An edit under way starts over from the new text.
  replaced(editable) {
    if (!editable.api.editing) return;
    editable.state.committed = editable.values.value;
    editable.service.context.set("previousValue", editable.values.value);
  },
  eager: ({ options }) => options.defaultEdit || options.autoResize,
});
