/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/heir.ts
function heirOf(key, now, before = []) {
  if (now.includes(key) || !before.includes(key)) return key;
  const earlier = before.slice(0, before.indexOf(key)).map((other) => now.indexOf(other));
  return now[Math.max(-1, ...earlier) + 1] ?? now.at(-1) ?? key;
}

export {
  heirOf
};
