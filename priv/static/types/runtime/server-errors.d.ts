export declare function followServerErrors(): void;
/** Call when the server has answered a submit of this form. */
export declare function showErrorsOf(form: HTMLFormElement): void;
/** A page with no LiveView that comes with errors is the answer to a submit. */
export declare function showErrorsOfPage(): void;
