import { settle } from "../dom/settle";
import { isBox, isTextField } from "../dom/targets";
import { exec, toOps } from "../live-view/socket";
import { afterEachPatch, beforeFirstJoin } from "../live-view/views";
import { Host, hostOf, hosts, joining } from "./host";
import { listenToPage } from "./page";
import { startHost } from "./registry";
import { flushChanges } from "./repair";

// LiveView mounts hooks only when it has joined, which takes a while or never happens. So the roots
// of the first page are started here, and each is handed its hook later.

/** The app's own inputs inside components, with what the user has entered before the join. */
const entered = new Map<HTMLInputElement, { value: string; checked: boolean }>();
const clicked = new WeakSet<Element>();

/** Starts the components of the page as it first came. */
export function startEarly(roots: HTMLElement[]): void {
  const fresh = roots.filter((el) => !hosts.has(el));
  if (!fresh.length) return;
  listenToPage();
  afterEachPatch(afterPatch);
  window.addEventListener("click", keepClick);
  window.addEventListener("input", keepInput);

  for (const el of fresh) {
    beforeFirstJoin(el, beforeJoin);
    startHost(new Host(el));
  }
  flushChanges();
}

function beforeJoin(): void {
  for (const input of entered.keys()) {
    entered.set(input, { value: input.value, checked: input.checked });
  }
  for (const host of joining) host.behaviour?.beforeRejoin?.();
  // The patch is for one LiveView, or does not come at all. The others need their ids back.
  queueMicrotask(() => {
    for (const host of joining) host.refresh();
  });
}

function afterPatch(): void {
  for (const host of joining) if (!host.el.isConnected) host.destroy();
}

/** LiveView drops the push of a `phx-click` before the join, while the menu around it closes. */
function keepClick({ target }: Event): void {
  const source = (target as Element).closest?.("[phx-click]");
  const host = hostOf(source);
  if (!source || !host?.isEarly || clicked.has(source)) return;
  const binding = source.getAttribute("phx-click") as string;
  const pushes = toOps(binding).filter(([kind]) => kind === "push");
  if (!binding || !pushes.length) return;
  clicked.add(source);
  // After the component's own events for this click, which is their order once it has joined.
  settle().then(() =>
    host.afterJoin(() => {
      // The join may have reused the node for something else.
      if (source.getAttribute("phx-click") === binding) exec(source, pushes);
    }),
  );
}

/** The join would wipe what was typed into a dialog's input, unless that still has the focus. */
function keepInput({ target }: Event): void {
  const input = target as HTMLInputElement;
  const host = hostOf(input);
  if (!host?.isEarly || entered.has(input) || !(isTextField(input) || isBox(input))) return;
  if (input.matches("[data-field],[data-part]:not([name]),select[multiple]")) return;
  entered.set(input, { value: input.value, checked: input.checked });
  host.afterJoin(() => {
    // All are put back first, since the change of any one sends the whole form.
    for (const [el, state] of entered) {
      if (el.matches("[type=checkbox],[type=radio]")) el.checked = state.checked;
      else if (el.value !== state.value) el.value = state.value;
    }
    entered.delete(input);
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
