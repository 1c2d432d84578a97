import type { Props } from "salad_ui";
import { type Localized } from "../text/locale";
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
type Control = Having<{
    options: Common & Localized;
    state: Typing;
}>;
interface Box {
    index: number;
    /** Its value, spelled the same in every locale. */
    value: string;
    shown: string;
    /** Sets the value, or empties it and says why. */
    commit(text: string, locale: string): Refusal | undefined;
}
export declare const dropDrafts: (control: Control) => void;
export declare const refusalsOf: (control: Control) => (Refusal | undefined)[];
/**
 * The props of an input whose text becomes a value on Enter or blur. Text that was refused stays,
 * for the user to correct.
 */
export declare function typedInput(control: Control, { index, value, shown, commit }: Box): Props;
export {};
