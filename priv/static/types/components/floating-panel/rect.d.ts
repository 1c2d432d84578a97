import type { machine } from "@zag-js/floating-panel";
import type { Inside, Override } from "../../shared/zag";
export type Point = {
    x: number;
    y: number;
};
export type Size = {
    width: number;
    height: number;
};
export type Placement = {
    position: Point;
    size: Size;
};
export interface ExtraProps {
    /** Where, and how large, the panel opens. */
    firstPosition?: Point;
    firstSize?: Size;
    minSize: Size;
    getBoundaryEl(): HTMLElement | null;
    anchorEl(): HTMLElement | undefined;
    positionerEl(): HTMLElement | undefined;
    /** It tells the CSS zoom, which a panel that is still hidden does not. */
    rootEl(): HTMLElement;
}
export type Params = Inside<typeof machine, ExtraProps>;
export declare const isPlaced: ({ scope }: Params) => boolean;
/**
 * Fits a position or size from the server, which has replaced the one in `before`, to the bounds.
 * A maximized or minimized panel keeps its stage, and is restored to what the server has set.
 */
export declare function adoptRect(params: Params, before: Partial<Placement>): void;
export declare const rectActions: {
    /** Runs as it opens. Zag resets on closing instead, and only for some ways of closing. */
    setAnchorPosition(params: Params): void;
    resetRect(): void;
    setPosition: (params: Params) => void;
    setPositionFromDrag: (params: Params) => void;
    setPositionFromKeyboard(params: Params): void;
    setSize(params: Params): void | false;
    setSizeFromDrag: (params: Params) => void;
    setMaximized(params: Params): void;
    setRestored(params: Params): void;
};
/** Keeps an open panel in its bounds while they change or scroll. */
export declare const trackBoundaryRect: Override<Params>;
