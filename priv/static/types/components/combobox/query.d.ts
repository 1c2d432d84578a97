import { type Choice } from "../../shared/lists/choices";
import type { Box } from "./data";
import { Paging } from "./paging";
/** The chosen labels, which are remembered, since a search may take their options away. */
export declare function labels(box: Box): string[];
export declare function text(box: Box): string;
export declare const isSearching: ({ state, options }: Box) => boolean;
export declare function paging(box: Box): Paging;
export declare const isLoading: (box: Box) => boolean;
export declare const keepsQuery: ({ options }: Box) => boolean;
export declare const isQueryTheValue: ({ options, state, values }: Box) => boolean;
/** If the server searches, asks it once the typing pauses. */
export declare function search(box: Box): void;
export declare function setQuery(box: Box, query: string | undefined): void;
/** Ends the typing. An input that the user has emptied clears the value; any other text is dropped. */
export declare function leave(box: Box, isCancelled: boolean): void;
/** The choice that would create what was typed, if there is none like it. */
export declare function creation({ state, options, values }: Box, choices: Choice[]): Choice[];
