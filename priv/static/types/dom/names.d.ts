/** `on_open_change` and `on-open-change` become `onOpenChange`. */
export declare const camel: (name: string) => string;
export declare const pascal: (name: string) => string;
export declare const kebab: (name: string) => string;
