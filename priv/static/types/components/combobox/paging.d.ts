import type { Context, Shape } from "salad_ui";
type List = Context<unknown, Shape>;
/** Asks the server for more options as the end of an open list comes near. */
export declare class Paging {
    private list;
    private query;
    /** The list that more were last asked for. If that brought none, there are none. */
    private asked;
    private request;
    private frame;
    /** `query` gives what the options are for, or nothing while the list is shut or about to change. */
    constructor(list: List, query: () => string | undefined);
    get isLoading(): boolean;
    get hasMore(): boolean;
    /** Looks in the next frame, when the list is laid out and no patch is under way. */
    check(): void;
    /** Lets it ask again for the same list. */
    forget(): void;
    /** Gives up on a reply. */
    stop(): void;
    private get signature();
    private load;
}
export {};
