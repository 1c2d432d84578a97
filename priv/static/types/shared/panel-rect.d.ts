import type { Json } from "salad_ui";
import type { Override } from "./machines";
export declare const rectActions: {
    /** Runs as it opens. Zag resets on closing instead, and only for some ways of closing. */
    setAnchorPosition(params: Json): void;
    resetRect(): void;
    setPosition: (params: Json) => void;
    setPositionFromDrag: (params: Json) => void;
    setPositionFromKeyboard(params: Json): void;
    setSize(params: Json): any;
    setSizeFromDrag: (params: Json) => void;
    setMaximized(params: Json): void;
    setRestored(params: Json): void;
};
/** Keeps an open panel in its bounds while they change or scroll. */
export declare const trackBoundaryRect: Override;
