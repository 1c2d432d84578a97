import { type Behaviour, type Host, type Json } from "salad_ui";
/** The server renders the rows and the links. This adds the selection, and what the links cannot. */
declare class DataTable implements Behaviour {
    private host;
    private selection;
    private columns;
    private filters;
    private menu;
    private listening;
    private page;
    private filtersKey;
    /** Where a Shift-click's range starts. */
    private anchor;
    /** The rows that are known to have gone in this patch. */
    private gone;
    private reported;
    /** One of its own links is waiting for the server. */
    private isLeaving;
    constructor(host: Host);
    refresh(): void;
    command({ name, params }: {
        name: string;
        params: Json;
    }): boolean;
    destroy(): void;
    private parts;
    private get rows();
    private get payload();
    private followDeletions;
    private click;
    private input;
    private key;
    private tick;
    /** With no total there is nothing to count, so "all" is what the page has. */
    private selectAll;
    private clear;
    private act;
    /** A click anywhere in a row follows its link, unless it was for something else. */
    private followRow;
    private changed;
    private paint;
}
declare const factory: {
    runsEarly: boolean;
    create: (host: Host) => DataTable;
};
export default factory;
