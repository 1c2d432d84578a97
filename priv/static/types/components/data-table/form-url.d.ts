/** The URL that a filter form would GET, without the filters that have no value. */
export declare function urlOf(form: HTMLFormElement): string;
