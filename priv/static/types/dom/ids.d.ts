import type { Props } from "./json";
import type { Part } from "./parts";
/**
 * Zag finds and links parts by ids that it makes up. A part may have an id of the user's instead,
 * and an item's value may hold spaces, which a link cannot. This maps Zag's ids to the real ones.
 */
export declare class Ids {
    private known;
    private byValue;
    /** Zag's `ids` option, for the machines that compare an item's id with the one they expect. */
    readonly option: Record<string, unknown>;
    constructor(root: HTMLElement);
    reset(): void;
    find(id: string): HTMLElement | null;
    /**
     * Notes the part under `props.id`, and leaves there only an id that it should be given. `own` is
     * the id that it must keep instead, which is `""` for one that must have none.
     */
    claim({ el, name, item }: Part, props: Props, own: string | null): void;
    /** Points the links in `props` at real ids, and drops those to elements that do not exist. */
    link(props: Props): void;
}
