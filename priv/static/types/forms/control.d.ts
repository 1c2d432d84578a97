import { Field, type FormValue } from "./field";
import type { Ownership } from "./ownership";
import { UnlistedLines } from "./unlisted";
/** A `submit` listener for the capture phase. */
export declare function noteSubmit(event: Event): void;
/** What a control needs of the component that it is part of. */
export interface Owner {
    readonly el: HTMLElement;
    /** Set until the component's LiveView has joined. */
    readonly isEarly: boolean;
    afterJoin(work: () => void): void;
    /** Weighs the server's value again. */
    refresh(): void;
}
/** Makes a component of many elements look like one input, to its form and to LiveView. */
export declare class Control {
    private owner;
    private ownership;
    readonly field: Field;
    readonly lines: UnlistedLines;
    private root;
    private hasFocus;
    private leaving;
    constructor(owner: Owner, ownership: Ownership);
    listen(): void;
    /** Writes what the control submits. A change that the user made is reported to the form. */
    write(value: FormValue | undefined, isUsers: boolean): void;
    announce(): void;
    handleEvent(event: Event): void;
    destroy(): void;
    private noteTick;
    /**
     * A change that LiveView will push later must not be overwritten in the meantime. That wait has
     * to end for sure, or the control would be deaf to the server: at the join, or with the focus.
     */
    private noteChange;
    private relayKey;
    private enter;
    private mayLeave;
    private leave;
    /** LiveView pushes a debounced change when its input is blurred, which a hidden one never is. */
    private flush;
}
