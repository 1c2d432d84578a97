import { markClientOnly } from "./client-only";
import { kebab } from "./names";

type Styled = Element & ElementCSSInlineStyle;

/** For each part, the properties that the server's own `style` attribute held when last seen. */
const serverStyles = new WeakMap<Element, string[]>();

export function watchStyle(el: Styled): void {
  if (serverStyles.has(el)) return;
  const given = el.hasAttribute("style") ? [...el.style] : [];
  serverStyles.set(el, given);
  markClientOnly(el, "style", !given.length);
}

/** Writes through the CSSOM, which a strict CSP allows. Unsets what only `previous` had. */
export function writeStyle(el: Styled, next: object = {}, previous: object = {}): void {
  const values = next as Record<string, unknown>;
  for (const key in { ...previous, ...next }) {
    const name = key.startsWith("--") ? key : kebab(key).replace(/^(webkit|moz|ms)-/, "-$&");
    const value = String(values[key] ?? "");
    // An unset property that we never wrote may be one that Zag manages outside its props.
    if (!value && (previous as typeof values)[key] == null) continue;
    if (el.style.getPropertyValue(name) !== value) el.style.setProperty(name, value);
  }
}

/** Puts back the styles that a patch wiped, such as a popup's position, under the server's own. */
export function restoreStyle(el: Styled, before: string): void {
  const stale = serverStyles.get(el);
  if (!stale) return;
  const fresh = el.style.cssText;
  serverStyles.set(el, [...el.style]);
  markClientOnly(el, "style", !fresh);
  el.style.cssText = before;
  for (const name of stale) el.style.removeProperty(name);
  if (fresh) el.style.cssText += fresh;
}

let adopted = false;

/**
 * The rules that behaviour needs even with no stylesheet: `hidden` hides, a panel that can be found
 * takes no room, and the browser's popover box does not show around what we put in the top layer.
 * The layer lets any of the app's rules win.
 */
export function adoptBaseRules(): void {
  if (adopted) return;
  adopted = true;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`[data-withdrawn],[data-scope][hidden]:where(:not([hidden=until-found])){display:none!important}
[data-scope][hidden=until-found]{display:none}
@supports(content-visibility:hidden){[data-scope][hidden=until-found]{position:fixed!important;display:block!important;width:0!important;height:0!important;padding:0!important;border:0!important;clip-path:inset(50%);animation:none!important;content-visibility:hidden}}
@layer base{:where([data-over-modal=guest]){pointer-events:auto}
:where([data-scope][popover],[data-over-modal=guest]){inset:auto;width:auto;height:auto;margin:0;border:0;padding:0;overflow:visible;color:inherit;background:none}}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
