// After a refused submit, what holds the first error opens, and whatever holds one is marked.
import { setClientAttr } from "../dom/client-only";
import { settle } from "../dom/settle";
import { focusControl } from "../forms/labels";
import { afterEachPatch, viewOf } from "../live-view/views";
import { hostOf, hostsAround } from "./host";
import { isShut, reveal } from "./reveal";

/** Our controls, a step whose `fields` have errors, and the inputs that Phoenix 1.8 generates. */
const ERROR = `[aria-invalid=true]:not([data-has-error]), [data-fields][data-invalid],
  .input-error, .select-error, .textarea-error`;

/** The form that was submitted last, for as long as it has errors or may get some. */
let submitted: HTMLFormElement | undefined;
/** Its errors may come after the reply, from a task. They are shown until the user moves on. */
let isAwaited = false;
let marked = new Set<Element>();

export function followServerErrors(): void {
  requestAnimationFrame(showErrorsOfPage);
  afterEachPatch(() => submitted && queueMicrotask(follow));
  for (const type of ["pointerdown", "keydown"]) {
    window.addEventListener(type, () => (isAwaited = false), true);
  }
}

/** Call when the server has answered a submit of this form. */
export function showErrorsOf(form: HTMLFormElement): void {
  submitted = form;
  isAwaited = true;
  follow();
}

/** A page with no LiveView that comes with errors is the answer to a submit. */
async function showErrorsOfPage(): Promise<void> {
  const errors = [...document.querySelectorAll(ERROR)].filter((el) => !viewOf(el));
  await Promise.all(errors.flatMap(hostsAround).map((host) => host.loading));
  const form = errors[0] && formOf(errors[0]);
  if (form) showErrorsOf(form);
}

const formOf = (el: Element) =>
  (el as HTMLInputElement).form ?? hostOf(el)?.behaviour?.form ?? el.closest("form");

async function follow(): Promise<void> {
  const errors = [...document.querySelectorAll<HTMLElement>(ERROR)].filter(
    (el) => formOf(el) === submitted && !el.closest("[popover][hidden]"),
  );
  mark(new Set(errors.flatMap(triggersAround)));
  if (!errors.length && !isAwaited) submitted = undefined;

  // A step comes before its own fields.
  const first = errors.find((el, index) => !el.contains(errors[index + 1] ?? null));
  if (!first || !isAwaited) return;
  isAwaited = false;
  if (!isShut(first)) return;
  reveal(first);
  await settle();
  mark(marked);
  const host = hostOf(first);
  if (host?.behaviour?.form) focusControl(host.el);
  else first.focus();
}

/** What opens each of the panels around an error: it controls, owns or names the panel. */
function triggersAround(error: Element): Element[] {
  const openers = hostsAround(error).filter((host) => host.behaviour?.hasPanels);
  return openers.flatMap((host) => {
    host.wake();
    const panels = [...host.el.querySelectorAll("[data-part][id]")].filter(
      (el) => el.contains(error) && hostOf(el) === host,
    );
    return panels.flatMap((panel) => {
      const id = CSS.escape(panel.id);
      const opener = host.el.querySelector(`[aria-controls="${id}"],[aria-owns="${id}"]`);
      return opener ?? document.getElementById(panel.getAttribute("aria-labelledby") ?? "") ?? [];
    });
  });
}

function mark(triggers: Set<Element>): void {
  for (const el of new Set([...marked, ...triggers])) {
    setClientAttr(el, "data-has-error", triggers.has(el) ? "" : null);
    setClientAttr(el, "aria-invalid", triggers.has(el) ? "true" : null);
  }
  marked = triggers;
}
