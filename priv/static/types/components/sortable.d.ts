import { type Behaviour, type Host } from "salad_ui";
declare class List implements Behaviour {
    private host;
    private el;
    private sortable;
    private stopListening;
    /** The moves that wait for a reply. */
    private pending;
    private last;
    constructor(host: Host);
    refresh(): void;
    command({ name }: {
        name: string;
    }): boolean;
    destroy(): void;
    cancel(): void;
    /** A patch that has reached an item has wiped its mark. */
    private afterPatch;
    private pickUp;
    /** What follows the pointer is a copy, which must not pass for the item, nor be under a dialog. */
    private drag;
    private letGo;
    private putDown;
    private takeBack;
    /** A key or a screen reader makes a click with no count. */
    private click;
    private key;
    private placeFor;
    /** The item of this list whose handle this is. */
    private itemOf;
    private say;
}
declare const factory: {
    runsEarly: boolean;
    create: (host: Host) => List;
};
export default factory;
