import type { Json } from "salad_ui";
import type { Offset } from "./swipe";
export interface Button {
    label: string;
    handler?: Json[string];
    /** The name of an event, in place of `handler`. */
    event?: string;
    value?: Json;
    /** The container of the LiveView that asked for it, or `null` if that had gone already. */
    asker?: HTMLElement | null;
}
export interface Toast {
    id: string;
    type: string;
    title?: string;
    description?: string;
    action?: Button;
    cancel?: Button;
    /** The name of a `<template>` of the toaster. */
    template?: string;
    class?: string;
    dismissible?: boolean;
    color?: string;
    icon?: string | false;
    important?: boolean;
    unstyled?: boolean;
    /** In milliseconds, or `"infinity"`. */
    duration?: number | "infinity";
    /** The container of the LiveView that the toaster's own events went to as it was raised. */
    listener?: HTMLElement;
    /** How long it has been on show, without the pauses. */
    age: number;
    entered?: boolean;
    closed?: boolean;
    /** Where the swipe that dismissed it let go. */
    swiped?: Offset;
}
/** The toasts of one toaster, the oldest first, with the clock that ends them. */
export declare class Toasts {
    all: Toast[];
    private made;
    private running;
    private since;
    private timer;
    find(id: unknown): Toast | undefined;
    /** Adds a toast, or changes the one that has this id and starts its time again. */
    put({ id, ...fields }: Json): void;
    /** Lets time pass for these toasts only, until the first of them is due. */
    run(toasts: Toast[], usual: number, onDue: (toast: Toast) => void): void;
    pause(): void;
}
/** Keeps the toasts of a toaster that is going, for the next one with its id. */
export declare function park(id: string, toasts: Toasts): void;
export declare function adopt(id: string): Toasts;
