/** Registers the menu under one of its names. */
export declare const defineMenu: (name: string) => import("../core/registry").Factory;
