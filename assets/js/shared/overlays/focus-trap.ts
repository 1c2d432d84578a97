import {
  addDomEvent,
  contains,
  getEventTarget,
  getTabbables,
  isControlledElement,
  isFocusable,
  isTabbable,
} from "@zag-js/dom-query";

export interface Trap {
  /** Where the focus may go, in the order that Tab visits them. The overlay's content is first. */
  containers(): HTMLElement[];
  /** What gets the focus on opening, if not the content. */
  initial?(): HTMLElement | undefined;
  /** What gets it on closing. */
  final?(): HTMLElement | null;
}

/** The traps that are set, from the bottom up. Only the top one acts. */
const traps: Trap[] = [];

/**
 * Keeps the focus in an overlay until the returned function is called.
 *
 * It takes the place of Zag's trap, whose containers are fixed as it starts, so that it would miss
 * a toaster or a tour's target that a patch brings, and which weighs 4 kB.
 */
export function setTrap(trap: Trap): () => void {
  let last: HTMLElement | undefined;
  const isTop = () => traps.at(-1) === trap;

  function onFocus(event: FocusEvent): void {
    if (!isTop()) return;
    const target = getEventTarget(event) as HTMLElement;
    if (holds(trap, target)) {
      last = target;
      return;
    }
    event.stopImmediatePropagation();
    if (last && isFocusable(last)) last.focus({ preventScroll: true });
    else enter(trap);
  }

  const observer = new MutationObserver(() => {
    if (isTop() && !last?.isConnected && document.activeElement === document.body) enter(trap);
  });
  const stops = [
    addDomEvent(document, "focusin", onFocus, true),
    addDomEvent(document, "keydown", (event) => isTop() && wrapTab(trap, event), true),
  ];
  // By the next frame, the overlay is on show and can take the focus.
  const frame = requestAnimationFrame(() => {
    traps.push(trap);
    for (const el of trap.containers()) observer.observe(el, { subtree: true, childList: true });
    enter(trap);
  });

  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    for (const stop of stops) stop();
    if (!traps.includes(trap)) return;
    traps.splice(traps.indexOf(trap), 1);
    setTimeout(() => leave(trap));
  };
}

/** A popup that another library renders elsewhere counts too, if `aria-controls` names it. */
const holds = (trap: Trap, el: HTMLElement) =>
  trap.containers().some((it) => contains(it, el) || isControlledElement(it, el));

/** Selects an input's text, as Tab does. */
function tabTo(el: HTMLElement | undefined): void {
  if (el === document.activeElement) return;
  el?.focus({ preventScroll: true });
  if (el instanceof HTMLInputElement) el.select();
}

function enter(trap: Trap): void {
  const initial = trap.initial?.();
  const [content] = trap.containers();
  tabTo(initial && isFocusable(initial) ? initial : content);
}

/** Gives the focus back, unless it has found a place outside of all traps. */
function leave(trap: Trap): void {
  const focused = document.activeElement as HTMLElement;
  if (focused !== document.body && ![trap, ...traps].some((it) => holds(it, focused))) return;
  const [final, outer] = [trap.final?.(), traps.at(-1)];
  if (final) final.focus({ preventScroll: true });
  else if (outer) enter(outer);
}

/** As in the browser: positive ones first, from the lowest up, then the rest in the page's order. */
const byTabIndex = (a: HTMLElement, b: HTMLElement) =>
  (a.tabIndex > 0 ? a.tabIndex : 32768) - (b.tabIndex > 0 ? b.tabIndex : 32768);

/** The browser moves the focus within a container. Past its end, this goes to the next one. */
function wrapTab(trap: Trap, event: KeyboardEvent): void {
  if (event.key !== "Tab") return;
  const target = getEventTarget(event) as HTMLElement;
  const inOrder = <T>(list: T[]) => (event.shiftKey ? list.reverse() : list);
  const containers = inOrder(trap.containers());
  const groups = containers.map((el) =>
    inOrder([el, ...getTabbables(el, { getShadowRoot: true })].filter(isTabStop).sort(byTabIndex)),
  );
  const at = containers.findIndex((el) => contains(el, target));
  if (at < 0 && holds(trap, target)) return;

  const group = groups[at] ?? [];
  const end = group.at(-1);
  const ahead = Node[`DOCUMENT_POSITION_${event.shiftKey ? "PRECEDING" : "FOLLOWING"}`];
  const isBeforeEnd = group.includes(target)
    ? target !== end
    : end && target.compareDocumentPosition(end) & ahead;
  // The browser orders positive tabindexes across the whole page, and would step out of the trap.
  if (isBeforeEnd && !group.some((el) => el.tabIndex > 0)) return;
  event.preventDefault();
  const rest = isBeforeEnd ? group.slice(group.indexOf(target) + 1) : [];
  const [next] = [rest, ...groups.slice(at + 1), ...groups].flat();
  if (next) tabTo(next);
  else enter(trap);
  next?.scrollIntoView({ block: "nearest" });
}

/** Zag goes by an element's boxes, which one in a shut panel that can be found has too. */
export function isTabStop(el: HTMLElement): boolean {
  return isTabbable(el) && !el.closest("[hidden=until-found]");
}
