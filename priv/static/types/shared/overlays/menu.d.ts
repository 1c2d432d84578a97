/** Registers the menu under one of its names. */
export declare const defineMenu: (name: string) => import("../../runtime/host").Factory;
