import { type Behaviour, type Host, type Json } from "salad_ui";
/** The server renders the rows and the links. This adds the selection, and what the links cannot. */
declare class DataTable implements Behaviour {
    private host;
    private columns;
    private query;
    private menu;
    private ticks;
    private listening;
    /** Something inside it has pushed an event with `page_loading`. */
    private isWaiting;
    constructor(host: Host);
    refresh(): void;
    command({ name, params }: {
        name: string;
        params: Json;
    }): boolean;
    wantsEscape(target: Element): boolean;
    disconnected(): void;
    reconnected(): void;
    destroy(): void;
    private part;
    private get rows();
    private click;
    private input;
    private key;
    /** A click anywhere in a row follows its link, unless it was for something else. */
    private followRow;
    private paint;
    private paintLoading;
}
declare const factory: {
    runsEarly: boolean;
    create: (host: Host) => DataTable;
};
export default factory;
