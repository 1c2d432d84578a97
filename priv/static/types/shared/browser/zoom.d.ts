export interface Rect {
    x: number;
    y: number;
    width: number;
    height: number;
}
/** An element's CSS `zoom`. A browser that does not tell it measures in zoomed pixels already. */
export declare const zoomOf: (el: Element) => number;
/** A rect that was measured in the window's pixels, in those that style `el`. */
export declare function inPixelsOf(el: Element, { x, y, width, height }: Rect): Rect;
