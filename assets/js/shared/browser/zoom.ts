export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** An element's CSS `zoom`. A browser that does not tell it measures in zoomed pixels already. */
export const zoomOf = (el: Element): number => el.currentCSSZoom ?? 1;

/** A rect that was measured in the window's pixels, in those that style `el`. */
export function inPixelsOf(el: Element, { x, y, width, height }: Rect): Rect {
  const zoom = zoomOf(el);
  return { x: x / zoom, y: y / zoom, width: width / zoom, height: height / zoom };
}
