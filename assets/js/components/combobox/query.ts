// What the user types into a combobox, and what follows from it: a search, a new choice, the text on show.
import { type Choice, findLabel } from "../../shared/lists/choices";
import type { Box } from "./data";
import { Paging } from "./paging";

/** The chosen labels, which are remembered, since a search may take their options away. */
export function labels(box: Box): string[] {
  const { state, options, values } = box;
  const known = state.labels;
  const labelOf = (value: string) =>
    findLabel(box, value) ??
    // Its option has just left, so the server has no label for it.
    (options.unlisted?.includes(value) ? known?.get(value) : undefined) ??
    options.labels?.[value] ??
    known?.get(value);
  state.labels = new Map(values.value.map((value) => [value, labelOf(value)]));
  return values.value.map((value) => state.labels?.get(value) ?? value);
}

export function text(box: Box): string {
  const { state, options, values } = box;
  if (state.query !== undefined || options.multiple) return state.query ?? "";
  return (options.freeText ? values.value : labels(box))[0] ?? "";
}

export const isSearching = ({ state, options }: Box): boolean =>
  !!(state.search || options.loading);

export function paging(box: Box): Paging {
  const query = () => (box.api.open && !isSearching(box) ? (box.state.query ?? "") : undefined);
  box.state.paging ??= new Paging(box, query);
  return box.state.paging;
}

export const isLoading = (box: Box): boolean => isSearching(box) || paging(box).isLoading;

export const keepsQuery = ({ options }: Box): boolean =>
  !!options.multiple && options.selectionBehavior === "preserve";

export const isQueryTheValue = ({ options, state, values }: Box): boolean =>
  !!options.freeText && state.query === (values.value[0] ?? "");

/** If the server searches, asks it once the typing pauses. */
export function search(box: Box): void {
  const { state, options } = box;
  if (!box.isMapped("search")) return;

  clearTimeout(state.search);
  const timer = setTimeout(async () => {
    await box.emit("search", { query: state.query ?? "" });
    if (state.search !== timer) return;
    state.search = undefined;
    box.repaint();
  }, options.debounce ?? 200);
  state.search = timer;
}

export function setQuery(box: Box, query: string | undefined): void {
  const { state } = box;
  const isNew = (query ?? "") !== (state.query ?? "");
  state.query = query;
  state.preview = undefined;
  if (!isNew) return;
  paging(box).forget();
  search(box);
}

/** Ends the typing. An input that the user has emptied clears the value; any other text is dropped. */
export function leave(box: Box, isCancelled: boolean): void {
  if (box.state.query === "" && !box.options.multiple && !isCancelled) box.api.setValue([]);
  setQuery(box, undefined);
  queueMicrotask(() => box.repaint());
}

/** Case does not make another word, but an accent does: "si" is not "sí". */
const plain = (text: string) => text.normalize("NFKC").toLowerCase();

/** The choice that would create what was typed, if there is none like it. */
export function creation({ state, options, values }: Box, choices: Choice[]): Choice[] {
  const value = options.creatable && state.query?.trim();
  if (!value || values.value.includes(value)) return [];
  const exists = choices.some(
    (choice) => choice.value === value || plain(choice.label) === plain(value),
  );
  return exists ? [] : [{ value, label: value, disabled: false }];
}
