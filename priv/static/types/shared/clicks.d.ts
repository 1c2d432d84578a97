/**
 * A native box's or radio's `onClick`, which runs `change` unless the control is read-only.
 *
 * It takes the place of Zag's, which reads the input: the first paint has set that back if this
 * very click woke the component. And Zag follows each command with a bare `click` of its own.
 */
export declare const onNativeClick: (isReadOnly: boolean, change: () => void) => (event: Event) => void;
