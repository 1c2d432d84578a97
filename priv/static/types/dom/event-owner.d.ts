/**
 * Whether an event that reaches the part `el` is meant for something else: an input method, or what
 * the app has put inside the part. Without this check, a menu would take the letters typed into a
 * filter box for typeahead, a tree the arrow keys of a dialog, and a drawer the drag of a slider.
 */
export declare function isForeign(event: Event, el: Element): boolean;
