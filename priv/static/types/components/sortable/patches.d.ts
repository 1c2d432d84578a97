export declare function beforePatch(): void;
export declare function afterPatch(): void;
