import { machine as zagMachine } from "@zag-js/combobox";
import { isApple } from "@zag-js/dom-query";
import { type Translated, t } from "../../shared/text/translate";
import { type Override, override, type PropReader } from "../../shared/zag";

interface ExtraProps extends Translated {
  inputEl(): HTMLElement | undefined;
  freeText?: boolean;
}

/** Zag would put the caret at the end a frame later, and so undo a click or a selection. */
const focusInput: Override<PropReader<ExtraProps>> = ({ prop }, zag) =>
  prop("inputEl")() === document.activeElement || zag();

export const machine: typeof zagMachine = override<typeof zagMachine, ExtraProps>(zagMachine, {
  // Zag would highlight the value as the list opens, though free text is no item.
  computed: { hasSelectedItems: ({ prop }, zag) => !prop("freeText") && zag() },
  actions: {
    highlightFirstSelectedItem: ({ prop }, zag) => prop("freeText") || zag(),
    // A change of the options must not take the user back to the highlight.
    scrollToHighlightedItem() {},
    // The input's `value` prop does these, without moving the caret or breaking a composition.
    syncInputValue() {},
    autofillInputValue() {},
    setInitialFocus: focusInput,
    setFinalFocus: focusInput,
    // For VoiceOver, Zag says in English that an option is chosen.
    announceHighlightedItem({ context, prop, refs }, zag) {
      const value = context.get("highlightedValue") ?? "";
      const label = context.get("value").includes(value) && prop("collection").stringify(value);
      if (!label || !isApple()) return zag();
      const text = t({ translated: prop("translated") }, "%{label}, selected", { label });
      return refs.get("liveRegion")?.announce(text);
    },
  },
});
