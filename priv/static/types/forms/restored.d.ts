type Entered = [input: HTMLInputElement, text: string][];
/**
 * Whether what the inputs hold is the browser's memory of an earlier visit to a LiveView. The join
 * resets native inputs to the server's values then, so a control should not keep that either.
 */
export declare function isRestoredLiveView(el: Element): boolean;
/** The text that was typed or filled into a control's parts before its script ran. */
export declare function textEnteredIn(root: HTMLElement): Entered;
/** Enters that text again, now that a machine is listening. */
export declare function replayText(entered: Entered): Promise<void>;
export {};
