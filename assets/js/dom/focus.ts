import { topModal } from "./modal";
import { ROOT } from "./roots";

const TABBABLE =
  ":is(a[href],button,input,select,textarea,summary,[tabindex]):not([tabindex='-1'],:disabled)";

const GROUP = "[data-component]:is([role=group],[role=radiogroup])";

/** Where the focus is, with that element's id: a patch may give the id to another node. */
let current: { el: HTMLElement; id: string } | undefined;

/** The last few elements that had the focus, newest first, each followed by its ancestors. */
let trail: HTMLElement[][] = [];

/** What is in a shut panel that can be found has boxes too. */
const isVisible = (el: Element) =>
  el.getClientRects().length > 0 && !el.closest("[inert],[hidden=until-found]");

export const tabbables = (within: Element): HTMLElement[] =>
  [...within.querySelectorAll<HTMLElement>(TABBABLE)].filter(isVisible);

export function firstTabbable(within: Element): HTMLElement | undefined {
  return [...within.querySelectorAll<HTMLElement>(TABBABLE)].find(isVisible);
}

/** Moves the focus into an element, unless it is there. */
export function focusWithin(root: HTMLElement): void {
  if (!root.contains(document.activeElement)) firstTabbable(root)?.focus();
}

export function trackFocus(): void {
  document.addEventListener("focusin", ({ target }) => noteFocus(target as HTMLElement), true);
  // Safari does not focus a button on click.
  document.addEventListener(
    "click",
    ({ target }) => remember((target as Element).closest?.<HTMLElement>(TABBABLE)),
    true,
  );
  // A patch ends before this microtask, so only a blur by the user or a script is forgotten.
  document.addEventListener(
    "focusout",
    () =>
      queueMicrotask(() => {
        if (current?.el !== document.activeElement) current = undefined;
      }),
    true,
  );
  if (document.activeElement !== document.body) noteFocus(document.activeElement as HTMLElement);
}

function noteFocus(el: HTMLElement): void {
  current = { el, id: el.id };
  remember(el);
}

function remember(el: HTMLElement | null | undefined): void {
  if (!el || trail[0]?.[0] === el) return;
  const path: HTMLElement[] = [];
  for (let up: HTMLElement | null = el; up; up = up.parentElement) path.push(up);
  trail = [path, ...trail.slice(0, 30)];
}

/** A patch that moves a node blurs it, and the focus is back before the patch ends. */
export function onRealBlur(event: FocusEvent, done: (isReal: boolean) => void): void {
  if (event.relatedTarget) {
    done(true);
    return;
  }
  const { target, currentTarget } = event;
  queueMicrotask(() => {
    Object.defineProperty(event, "currentTarget", { value: currentTarget, configurable: true });
    const { activeElement } = document;
    const isBack =
      activeElement === target || (!!current?.id && current.id === (target as Element).id);
    done(!isBack || !document.hasFocus());
    Reflect.deleteProperty(event, "currentTarget");
  });
}

/** Call before repairing a patch. The result puts the focus back on the same part afterwards. */
export function holdFocus(): () => void {
  const held = current;
  return () => {
    if (!held) return;
    const el = (held.id && document.getElementById(held.id)) || held.el;
    if (!el.isConnected) {
      current = undefined;
      if (document.activeElement !== document.body) return;
      // A row is often deleted just after its dialog has given the focus back to it.
      const list = trail[0]?.find((up) => up.isConnected);
      const isRow = el.closest(ROOT) && list?.matches("[phx-update=stream]");
      // The choice that had the focus is no longer offered, so one of the others takes it.
      const group = el.matches("[data-part][data-value]") && list?.closest(GROUP);
      const others = isRow ? list : group;
      ((others && firstTabbable(others)) || topModal())?.focus({ preventScroll: true });
    } else if (el !== document.activeElement && el.closest(ROOT)) {
      el.focus({ preventScroll: true });
    }
    if (current) current.id = current.el.id;
  };
}

/**
 * Call as an overlay opens. The result tells where the focus should go when it closes: to the
 * element that opened it; if that is now hidden, to the one before; if it is gone, to a neighbour.
 */
export function markReturnFocus(): () => HTMLElement | undefined {
  const before = trail;
  const earlier = [...document.querySelectorAll(":popover-open")];
  return () => {
    const focused = document.activeElement as HTMLElement;
    const layer = focused.closest("[data-state=open]:popover-open");
    // An overlay that opened meanwhile keeps the focus.
    if (layer && !earlier.includes(layer)) return focused;

    for (const [el, ...ancestors] of before) {
      if (el?.isConnected) {
        if (isVisible(el) && !el.matches(":disabled")) return el;
        continue;
      }
      const replacement = el?.id && document.getElementById(el.id);
      if (replacement && isVisible(replacement)) return replacement;
      for (const ancestor of ancestors) {
        const neighbour = ancestor.isConnected && firstTabbable(ancestor);
        if (neighbour) return neighbour;
      }
    }
    return undefined;
  };
}
