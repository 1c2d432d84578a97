export declare function trackScroll(): void;
export declare function restoreScroll(disturbed: Element[]): void;
