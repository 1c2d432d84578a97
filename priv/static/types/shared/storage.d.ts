export declare function recall(key: string): unknown;
export declare function remember(key: string, value: unknown): void;
