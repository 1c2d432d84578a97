export declare const prefersStillness: () => boolean;
