/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/browser/zoom.ts
var zoomOf = (el) => el.currentCSSZoom ?? 1;
function inPixelsOf(el, { x, y, width, height }) {
  const zoom = zoomOf(el);
  return { x: x / zoom, y: y / zoom, width: width / zoom, height: height / zoom };
}

export {
  zoomOf,
  inPixelsOf
};
