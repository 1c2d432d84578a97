/**
 * `salad_ui/all` imports this first and calls it last. So a component that is new in the library
 * never replaces one of the same name that an app had registered.
 */
export declare const restore: () => void;
