import type { Props } from "salad_ui";
import { type Localized, localeOf } from "../text/locale";
import type { Common, Having } from "../types";
import type { Refusal } from "./validity";

/** What the user has typed and not yet left, or what was refused. */
interface Draft {
  text: string;
  /** The language that it was typed in, which it is read in whatever the page turns to. */
  locale: string;
  /** The box's value when this was typed. Another value makes the draft stale. */
  over: string;
  refusal?: Refusal;
}

/** The state of a control that takes typed text. It has a place for each of its inputs. */
export interface Typing {
  drafts?: (Draft | undefined)[];
}

type Control = Having<{ options: Common & Localized; state: Typing }>;

interface Box {
  index: number;
  /** Its value, spelled the same in every locale. */
  value: string;
  shown: string;
  /** Sets the value, or empties it and says why. */
  commit(text: string, locale: string): Refusal | undefined;
}

const draftsOf = (control: Control): (Draft | undefined)[] => {
  control.state.drafts ??= [];
  return control.state.drafts;
};

export const dropDrafts = (control: Control): void => void draftsOf(control).splice(0);

export const refusalsOf = (control: Control): (Refusal | undefined)[] =>
  Array.from(draftsOf(control), (draft) => draft?.refusal);

/**
 * The props of an input whose text becomes a value on Enter or blur. Text that was refused stays,
 * for the user to correct.
 */
export function typedInput(control: Control, { index, value, shown, commit }: Box): Props {
  const drafts = draftsOf(control);
  if (drafts[index]?.over !== value) drafts[index] = undefined;

  const finish = () => {
    const draft = drafts[index];
    if (!draft) return;
    drafts[index] = undefined;
    const refusal = draft.text === shown ? undefined : commit(draft.text.trim(), draft.locale);
    if (refusal) drafts[index] = { ...draft, over: "", refusal };
    control.repaint();
    // An empty control stays empty, but the form must learn that the user has been at it.
    if (refusal && !draft.refusal && !value) control.announce();
  };

  return {
    value: drafts[index]?.text ?? shown,
    defaultValue: undefined,
    autoComplete: control.options.autocomplete ?? "off",
    "aria-invalid": !!drafts[index]?.refusal || control.options.invalid,
    onBeforeInput: undefined,
    onInput(event: Event) {
      const input = event.target as HTMLInputElement;
      drafts[index] = { text: input.value, locale: localeOf(control.options), over: value };
      // Autofill writes to a box that has no focus to lose.
      if (input === document.activeElement) control.repaint();
      else finish();
    },
    onBlur: finish,
    onKeyDown: (event: KeyboardEvent) => event.key === "Enter" && !event.isComposing && finish(),
  };
}
