import { type Host } from "salad_ui";
/** The URL that a filter form would GET, without the filters that have no value. */
export declare function urlOf(form: HTMLFormElement): string;
/** Takes each change of the filter form to the URL. */
export declare class Filters {
    private host;
    private form;
    /** What the user has entered and the server has yet to render. A patch would take it back. */
    private draft;
    private timer;
    private underWay;
    /** The box that was last typed in. More of that replaces its entry in the history. */
    private typedIn;
    constructor(host: Host, form: () => HTMLFormElement | undefined);
    get isBusy(): boolean;
    /** With no LiveView, a new URL is a new page, which should not come while the user is choosing. */
    changed(input: HTMLInputElement): void;
    submitted(event: Event): void;
    arrived(): void;
    /** LiveView leaves the text of a focused input alone, even after Back. */
    wentBack(): void;
    paint(): void;
    stop(): void;
    private get isLive();
    private apply;
    private go;
}
