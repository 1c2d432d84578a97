/** One copy of a template. Each field becomes a `data-*` attribute; `value` identifies the copy. */
export type Entry = {
    value: string | number;
} & Record<string, string | number | boolean>;
/**
 * Keeps one copy of the container's `<template>` per entry, right after that template, and tells
 * whether anything changed. The container needs `phx-update="ignore"`, or must be inside one.
 * The server may render the first copies itself.
 */
export declare function repeat(container: Element, entries: Entry[]): boolean;
