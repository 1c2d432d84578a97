import { type Host } from "salad_ui";
/**
 * The one owner of a table's query. The server renders each link and the form for the query on show,
 * so while a change is on its way they are out of date. This adds each new change to those before it.
 */
export declare class Query {
    private host;
    private form;
    private draft;
    private request;
    /** A change of the form that has not been sent: the user may type on, or the socket is down. */
    private waiting;
    /** The box that the URL on show was typed in. More of that replaces its entry in the history. */
    private typedIn;
    constructor(host: Host, form: () => HTMLFormElement | undefined);
    get isBusy(): boolean;
    changed(input: HTMLInputElement): void;
    submitted(event: Event): void;
    /** Call for each click on the page, before anything acts on it, so that the later action wins. */
    clicked(event: MouseEvent): void;
    /** A navigation has started. One that is not the table's is later than its changes, and ends them. */
    navigating(navigation: {
        to: string;
    }): void;
    arrived(navigation: object): void;
    /** LiveView leaves the text of a focused input alone, even after Back. */
    wentBack(): void;
    /** Sends the change that is waiting, unless the socket is down. */
    flush(): void;
    paint(): void;
    stop(): void;
    private get isLive();
    private get cleared();
    /** The first page of the query on show, with all the changes that are on their way. */
    private wanted;
    /** LiveView or the browser follows the link. For this one click, it leads to the whole query. */
    private follow;
    private ask;
    private abandon;
}
