import { type Behaviour, type Host } from "salad_ui";
import { type List } from "./sortable/lists";
import { type Move } from "./sortable/moves";
declare class SortableList implements Behaviour, List {
    readonly host: Host;
    private el;
    private sortable;
    private stopListening;
    /** The moves out of this list that wait for a reply. */
    private waiting;
    private lastSent;
    private lastAnswered;
    constructor(host: Host);
    refresh(): void;
    command({ name, fromServer }: {
        name: string;
        fromServer?: boolean;
    }): boolean;
    /** No reply will come. The moves stay on show until the next join brings the server's order. */
    disconnected(): void;
    destroy(): void;
    report(move: Move): void;
    say(message: string, item: HTMLElement): void;
    sayIfBack(move: Move): void;
    /** A stream's order is known only to the page, and a form's is the user's input. */
    private isOrderedByServer;
    /** A form reports the reply to its last change first, which answers the earlier ones too. */
    private answer;
    private end;
    private revert;
    /** A key or a screen reader makes a click with no count. */
    private click;
    private key;
    /** The item of this list whose handle this is. */
    private itemOf;
}
declare const factory: {
    runsEarly: boolean;
    create: (host: Host) => SortableList;
};
export default factory;
