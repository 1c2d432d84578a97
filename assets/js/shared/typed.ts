import type { Context, Props } from "salad_ui";

/** What the user has typed and not yet left, or what could not be read. */
interface Draft {
  text: string;
  /** The control's own text when this was typed. Another value makes the draft stale. */
  over: string;
  unreadable?: boolean;
}

const draftsOf = (control: Context<unknown>): (Draft | undefined)[] => {
  control.state.drafts ??= [];
  return control.state.drafts;
};

export const isUnreadable = (control: Context<unknown>): boolean =>
  draftsOf(control).some((draft) => draft?.unreadable);

/**
 * The props of an input whose text becomes a value on Enter or blur. `commit` sets the value, or
 * empties it and returns false. Text that could not be read stays, for the user to correct.
 */
export function typedInput(
  control: Context<unknown>,
  index: number,
  shown: string,
  commit: (text: string) => boolean,
): Props {
  const drafts = draftsOf(control);
  if (drafts[index]?.over !== shown) drafts[index] = undefined;

  const finish = () => {
    const draft = drafts[index];
    if (!draft) return;
    drafts[index] = undefined;
    if (!commit(draft.text.trim()))
      drafts[index] = { text: draft.text, over: "", unreadable: true };
    control.repaint();
  };

  return {
    value: drafts[index]?.text ?? shown,
    defaultValue: undefined,
    "aria-invalid": drafts[index]?.unreadable || control.options.invalid,
    onBeforeInput: undefined,
    onInput(event: Event) {
      drafts[index] = { text: (event.target as HTMLInputElement).value, over: shown };
      control.repaint();
    },
    onBlur: finish,
    onKeyDown: (event: KeyboardEvent) => event.key === "Enter" && !event.isComposing && finish(),
  };
}

/** Blocks the form's submit, with the words of the `hint` part, as a native input would. */
export function setValidity(control: Context<unknown>, isValid: boolean): void {
  const message = isValid ? "" : control.part("hint")?.textContent.trim() || "Invalid value";
  (control.part("input") as HTMLInputElement | undefined)?.setCustomValidity(message);
}
