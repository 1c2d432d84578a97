import { fieldsOf } from "../dom/form-fields";
import { currentGesture } from "../dom/gesture";
import { skipAnimations } from "../dom/layers";
import { settle } from "../dom/settle";
import { HIDDEN_INPUT } from "../forms/field";
import { exposeHiddenInput } from "../forms/invalid";
import { hostsAround } from "./host";

/** Opens the tabs, accordions and collapsibles around whatever the browser wants to show. */
export function listenForReveals(): void {
  document.addEventListener("beforematch", ({ target }) => reveal(target as Element), true);
  document.addEventListener("invalid", showInvalid, true);
  window.addEventListener("hashchange", showFragment);
  window.addEventListener("phx:navigate", () => requestAnimationFrame(showFragment));
  document.addEventListener("click", ({ target }) => {
    // A link to the fragment that the URL has already fires no `hashchange`.
    const link = (target as Element).closest?.<HTMLAnchorElement>("a[href]");
    if (link?.hash && link.href === location.href) showFragment();
  });
  if (location.hash) requestAnimationFrame(showFragment);
}

export function reveal(target: Element): void {
  for (const host of hostsAround(target).reverse()) {
    host.run("revealing", (behaviour) => behaviour.reveal?.(target));
    // The browser is about to scroll to the target, which must be in its final place by then.
    settle().then(() => skipAnimations(host.el));
  }
}

export const isShut = (el: Element): boolean => !!el.closest("[data-part][hidden]");

function showFragment(): void {
  const id = location.hash.slice(1);
  const target = document.getElementById(id) ?? document.getElementById(decoded(id));
  if (!target || !isShut(target)) return;
  reveal(target);
  settle().then(() => target.scrollIntoView());
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The browser tells of every invalid field, and then points at the first, if it can be focused. */
function showInvalid(event: Event): void {
  const field = event.target as HTMLInputElement;
  const invalid = (el: Element) => el.matches(":invalid:not(fieldset)");
  if (field !== [...(field.form ? fieldsOf(field.form) : [field])].find(invalid)) {
    // The browser would log an error for each later one that it could not focus.
    if (field.matches(HIDDEN_INPUT) || isShut(field)) event.preventDefault();
    return;
  }
  exposeHiddenInput(field);
  // A script that checks the form at each key must not switch tabs under the user.
  if (!isShut(field) || currentGesture()?.isTyping) return;

  // The field is shown only in a microtask, so the browser is asked to point at it after that.
  event.preventDefault();
  reveal(field);
  settle().then(() => isShut(field) || setTimeout(() => field.reportValidity()));
}
