import { setAttr } from "../dom/client-only";
import type { Sticky } from "../dom/spread";
import { liveJS } from "./socket";

/** LiveView's list of what to do again to the server's version of an element, before each morph. */
type Notes = {
  sticky?: [name: string, redo: (el: Element) => unknown, result?: unknown][];
  clientsideIdAttribute?: boolean;
};

const notesOf = (el: Element) => (el as { phxPrivate?: Notes }).phxPrivate;

/** For a part that a patch has turned into something else, the attributes that the server sent. */
const successors = new WeakMap<Element, Map<string, string>>();

/**
 * LiveView reuses a node for whatever element takes its place, and writes the sticky attributes
 * over the server's there too. This step goes first in its list, and so sees them as they came.
 */
function watchForSuccessor(el: Element): void {
  const steps = notesOf(el)?.sticky;
  if (!steps || steps[0]?.[0] === "salad") return;
  const look = (sent: Element) => {
    if (sent === el || sent.hasAttribute("data-part") || !el.hasAttribute("data-part")) return;
    successors.set(el, new Map([...sent.attributes].map(({ name, value }) => [name, value])));
  };
  steps.unshift(["salad", look]);
}

/** Writes attributes so that they outlive patches. */
export const sticky: Sticky = {
  write(el, name, value) {
    const js = liveJS();
    if (!js) {
      setAttr(el, name, value);
      return false;
    }
    // LiveView treats an id as the client's only if this call changes it.
    if (name === "id" && el.id === value) el.removeAttribute(name);
    if (value === null) js.removeAttribute(el, name);
    else js.setAttribute(el, name, value);
    watchForSuccessor(el);
    return true;
  },

  // There is no public way to take a sticky attribute back: removing one is sticky too.
  forget(el, names) {
    const notes = notesOf(el);
    const step = notes?.sticky?.find(([name]) => name === "attrs");
    if (!notes || !step || !names.length) return;
    notes.sticky = notes.sticky?.filter(([name]) => name !== "attrs" && name !== "salad");
    if (names.includes("id")) notes.clientsideIdAttribute = false;
    const [sets, removes] = step[2] as [[string, string][], string[]];
    for (const [name, value] of [...sets, ...removes.map((name) => [name, null] as const)]) {
      if (!names.includes(name)) sticky.write(el, name, value);
    }
  },

  takeSuccessor(el) {
    const attrs = successors.get(el);
    if (attrs) Object.assign(notesOf(el) as Notes, { sticky: [], clientsideIdAttribute: false });
    successors.delete(el);
    return attrs;
  },
};
