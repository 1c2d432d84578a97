import type { Context, Props } from "salad_ui";
export declare const isUnreadable: (control: Context<unknown>) => boolean;
/**
 * The props of an input whose text becomes a value on Enter or blur. `commit` sets the value, or
 * empties it and returns false. Text that could not be read stays, for the user to correct.
 */
export declare function typedInput(control: Context<unknown>, index: number, shown: string, commit: (text: string) => boolean): Props;
/** Blocks the form's submit, with the words of the `hint` part, as a native input would. */
export declare function setValidity(control: Context<unknown>, isValid: boolean): void;
