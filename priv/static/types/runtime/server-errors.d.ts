export declare function followServerErrors(): void;
/** Call when the server has answered a submit of this form. */
export declare function showErrorsOf(form: HTMLFormElement): void;
