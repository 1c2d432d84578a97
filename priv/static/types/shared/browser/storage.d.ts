export declare function recallText(key: string): string | null;
export declare function rememberText(key: string, text: string): void;
export declare function recall(key: string): unknown;
export declare const remember: (key: string, value: unknown) => void;
