/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/browser/motion.ts
var prefersStillness = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export {
  prefersStillness
};
