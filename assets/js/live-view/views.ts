/** The container of the LiveView that an element belongs to, also from the far end of a portal. */
export function viewOf(el: Element): HTMLElement | null {
  const outer = el.closest<HTMLElement>("[data-phx-session],[data-phx-teleported]");
  const viewId = outer?.dataset.phxTeleported;
  return viewId ? document.getElementById(viewId) : outer;
}

/** Whether an element's LiveView is connected, and not waiting to join or to join again. */
export const isConnected = (el: Element): boolean => !!viewOf(el)?.matches(".phx-connected");

/** Runs `work` synchronously at the end of every patch, also one that calls no hook, until stopped. */
export function afterEachPatch(work: () => void): () => void {
  document.addEventListener("phx:update", work);
  return () => document.removeEventListener("phx:update", work);
}

const waiting = new WeakMap<Element, Set<() => void>>();

/**
 * Runs `work` just before the patch that a LiveView applies as it first joins. No hook has mounted
 * by then, and LiveView has no event for it. But it stamps its container with the root's id first,
 * so that call is the signal. It may come when no patch follows.
 */
export function beforeFirstJoin(el: Element, work: () => void): void {
  const view = viewOf(el);
  if (!view) return;
  const jobs = waiting.get(view) ?? new Set();
  waiting.set(view, jobs.add(work));
  view.setAttribute = (name, value) => {
    if (name === "data-phx-root-id" && !view.matches(".phx-connected")) {
      for (const job of jobs) job();
    }
    Element.prototype.setAttribute.call(view, name, value);
  };
}

/** The elements that the `<.portal>`s inside `el` have rendered elsewhere in the page. */
export function teleportedFrom(el: Element): HTMLElement[] {
  return [...el.querySelectorAll<HTMLTemplateElement>("template[data-phx-portal]")]
    .flatMap((portal) => document.getElementById(portal.content.firstElementChild?.id ?? "") ?? [])
    .flatMap((teleported) => [teleported, ...teleportedFrom(teleported)]);
}

/** LiveView 1.1 replaces a LiveComponent's root at each patch, if its id is not the server's. */
export const isReplacedForItsId = (el: Element): boolean => el.hasAttribute("data-phx-component");
