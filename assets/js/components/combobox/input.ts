import type { Api } from "@zag-js/combobox";
import { type Item, type Props, toList } from "salad_ui";
import { choiceCalled } from "../../shared/lists/choices";
import type { Box } from "./data";
import { leave, paging } from "./query";

/** Whether text has come from the browser's autofill, and names a choice. That is then picked. */
function autofills(event: Event, box: Box): boolean {
  const input = event.target as HTMLInputElement;
  const { inputType = "insertReplacementText" } = event as InputEvent;
  const isFilled = inputType === "insertReplacementText" && input.autocomplete !== "off";
  const choice = isFilled && !box.options.freeText && choiceCalled(input.value, box);
  if (choice) box.api.setValue([choice.value]);
  return !!choice;
}

export function remove(api: Api, value: string | undefined, { options }: Box): void {
  if (value !== undefined && !api.disabled && !options.readonly) api.clearValue(value);
}

export function inputProps(api: Api, _item: Item, box: Box): Props {
  const props = api.getInputProps();
  const { state, options } = box;
  // `open-on-change` can keep the list closed over a query, which no closing will then drop.
  const isUnlisted = !api.open && state.query !== undefined;
  return {
    ...props,
    value: state.preview ?? api.inputValue,
    "aria-expanded": api.open && (!options.freeText || api.collection.size > 0),
    autoComplete: options.autocomplete ?? "off",
    onChange(event: Event) {
      state.preview = undefined;
      if (autofills(event, box)) return;
      const input = event.target as HTMLInputElement;
      // Zag ignores an input that does not have the focus, which would then show what is not sent.
      if (input === document.activeElement) props.onChange?.(event as never);
      else if (options.freeText) api.setValue(toList(input.value));
      else box.repaint();
    },
    // The label is not text to edit: what is typed over it starts a new search.
    onClick(event: MouseEvent) {
      const input = event.target as HTMLInputElement;
      const isCaret = input.selectionStart === input.selectionEnd;
      if (state.query === undefined && !api.open && isCaret && !options.freeText) input.select();
      props.onClick?.(event as never);
    },
    onBlur(event: FocusEvent) {
      props.onBlur?.(event as never);
      if (isUnlisted && event.target !== document.activeElement) leave(box, false);
    },
    onKeyDown(event: KeyboardEvent) {
      if (isUnlisted && /^(Enter|Escape)$/.test(event.key) && !event.isComposing) {
        if (!options.alwaysSubmitOnEnter && !options.freeText) event.preventDefault();
        leave(box, event.key === "Escape");
      }
      if (event.key === "Backspace" && api.multiple && !api.inputValue)
        remove(api, api.value.at(-1), box);
      // While a search is under way, Enter would pick a result of the query before.
      const picks = api.open && (!options.freeText || api.highlightedValue);
      if (event.key === "Enter" && picks && state.search) event.preventDefault();
      // The end of what has come so far is no place to wrap around.
      const isLast = api.open && api.highlightedValue === api.collection.lastValue;
      if (event.key === "ArrowDown" && isLast && paging(box).hasMore) event.preventDefault();
      const movesCaret = options.freeText && /^(Home|End)$/.test(event.key);
      if (!movesCaret) props.onKeyDown?.(event as never);
    },
  };
}
