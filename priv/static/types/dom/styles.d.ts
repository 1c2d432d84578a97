type Styled = Element & ElementCSSInlineStyle;
export declare function watchStyle(el: Styled): void;
/** Writes through the CSSOM, which a strict CSP allows. Unsets what only `previous` had. */
export declare function writeStyle(el: Styled, next?: object, previous?: object): void;
/** Puts back the styles that a patch wiped, such as a popup's position, under the server's own. */
export declare function restoreStyle(el: Styled, before: string): void;
/**
 * The rules that behaviour needs even with no stylesheet: `hidden` hides, a panel that can be found
 * takes no room, and the browser's popover box does not show around what we put in the top layer.
 * The layer lets any of the app's rules win.
 */
export declare function adoptBaseRules(): void;
export {};
