import { holdFocus } from "../dom/focus";
import { restoreLayers, skipAnimations } from "../dom/layers";
import { arrangeAroundModal } from "../dom/modal";
import { ROOT } from "../dom/roots";
import { restoreScroll } from "../dom/scroll";
import { restoreStyle } from "../dom/styles";
import { afterEachPatch } from "../live-view/views";
import { type Host, hostOf, painted } from "./host";

/** What Zag writes on a layer outside its props. */
const LAYER_ATTRS = ["data-nested", "data-has-nested"];

/** What a component takes from its ancestors. */
const INHERITED_ATTRS = ["dir", "lang", "disabled"];

let observer: MutationObserver;

/**
 * A patch to a LiveComponent calls no callback of a hook around it, so hooks cannot do the
 * repair. At the end of any patch, the observer's pending records tell which components it touched.
 */
export function watchPatches(): void {
  observer = new MutationObserver(followScripts);
  observer.observe(document.documentElement, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeOldValue: true,
  });
  afterEachPatch(repair);
}

/** Sets aside what has changed so far, so that it is not taken for the work of the next patch. */
export function flushChanges(): void {
  followScripts(observer.takeRecords());
}

/** Synchronous, so that no frame is painted, and no focus lost, with the server's bare markup. */
function repair(): void {
  const restoreFocus = holdFocus();
  const touched = new Set<Host | undefined>();
  const moved: Element[] = [];
  const restyled = new Set<Node>();

  for (const record of observer.takeRecords()) {
    const { target, attributeName: name, oldValue } = record;
    const el = target as HTMLElement;
    touched.add(hostOf(target));
    for (const host of inheritors(record)) touched.add(host);
    if (!painted.size) continue;
    for (const node of record.removedNodes) {
      if (node.isConnected && node instanceof Element) moved.push(node);
    }
    if (name === "style" && !restyled.has(el)) {
      restyled.add(el);
      restoreStyle(el, oldValue ?? "");
    } else if (name && oldValue !== null && LAYER_ATTRS.includes(name)) {
      el.setAttribute(name, oldValue);
    }
  }

  // When a list is reordered, LiveView moves unchanged parts from one component into another.
  for (const host of touched) host?.behaviour?.dropStrays?.();
  for (const host of touched) {
    // One that sleeps through the patch of its join is refreshed right after, as its hook mounts.
    if (host?.el.isConnected && (!host.isEarly || painted.has(host))) host.refresh();
  }
  arrangeAroundModal();
  restoreLayers();

  const disturbed: Element[] = [];
  for (const host of painted) {
    const shifted = moved.filter((el) => el.contains(host.el) || host.el.contains(el));
    for (const el of shifted) skipAnimations(el.contains(host.el) ? host.el : el);
    if (shifted.length || touched.has(host)) disturbed.push(host.el);
  }
  restoreFocus();
  restoreScroll(disturbed);
  observer.takeRecords();
}

/** Outside a patch, only parts that come or go and inherited attributes matter. */
function followScripts(records: MutationRecord[]): void {
  const touched = new Set<Host | undefined>();
  for (const record of records) {
    for (const host of inheritors(record)) touched.add(host);
    if (
      record.type === "childList" &&
      [...record.addedNodes, ...record.removedNodes].some(hasParts)
    ) {
      touched.add(hostOf(record.target));
    }
  }
  for (const host of touched) if (host?.el.isConnected) host.refresh();
  // A widget may add its popup to the body while a modal is open.
  if (records.some(({ type, target }) => type === "childList" && !hostOf(target))) {
    arrangeAroundModal();
  }
}

const hasParts = (node: Node) =>
  node instanceof Element && (node.matches("[data-part]") || !!node.querySelector("[data-part]"));

/** The components that take something from a changed attribute. Asleep, only its language shows. */
function inheritors({ target, attributeName }: MutationRecord): (Host | undefined)[] {
  if (!INHERITED_ATTRS.includes(attributeName as string)) return [];
  if (attributeName === "lang") return [...(target as Element).querySelectorAll(ROOT)].map(hostOf);
  return [...painted].filter(({ el }) => target !== el && target.contains(el));
}
