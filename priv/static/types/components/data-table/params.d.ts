export declare const ORDER: RegExp;
export declare const toUrl: (href: string) => URL;
/** What a URL says of which list it is: its path, and the params that are not Flop's. */
export declare function addressOf(href: string): string;
/** Gives `url` the params with such names that `source` has, in place of its own. */
export declare function takeParams(url: URL, source: URL, names: RegExp): void;
/** The filter that a param such as `filters[3][value]` belongs to, as its field and operator. */
export declare function filterOf(name: string, params: URLSearchParams | FormData): string | undefined;
export declare const filtersIn: ({ searchParams }: URL) => string[];
export declare function dropFilters({ searchParams }: URL, filters: Set<string>): void;
/** Makes it the URL of the first page. */
export declare function dropPlace(url: URL): void;
/** Takes a page link's place in the list. A cursor holds only in the order that it was made for. */
export declare function takePlace(url: URL, link: URL): void;
