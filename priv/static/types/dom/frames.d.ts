/** Has a click in an iframe close the popups that it is outside of, and no others. */
export declare function trackFrames(): void;
