export const ROOT = "[data-component][phx-hook]";

/** The target of a command, whose id may be spelled as a selector. */
export const byId = (id: unknown): HTMLElement | null =>
  document.getElementById(String(id).replace(/^#/, ""));

/** The roots at and above a node, from the inside out. */
export function rootsAround(node: EventTarget | null): Element[] {
  const root = node instanceof Element && node.closest(ROOT);
  return root ? [root, ...rootsAround(root.parentElement)] : [];
}

/** Calls `work` with the page's roots, once the page is parsed and the running script has ended. */
export function withFirstRoots(work: (roots: HTMLElement[]) => void): void {
  if (typeof document === "undefined") return;
  const run = () =>
    work([...document.querySelectorAll<HTMLElement>("[data-component][phx-hook=SaladUI][id]")]);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", run);
  else queueMicrotask(run);
}
