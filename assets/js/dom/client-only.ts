/** For each element, the attributes that it has only because the client wrote them. */
const marks = new WeakMap<Element, Set<string>>();

export function markClientOnly(el: Element, name: string, on: boolean): void {
  if (on) marks.set(el, (marks.get(el) ?? new Set<string>()).add(name));
  else marks.get(el)?.delete(name);
}

export const clientOnly = (el: Element): string[] => [...(marks.get(el) ?? [])];

/** Sets or removes an attribute that the server knows nothing of. */
export function setClientAttr(el: Element, name: string, value: string | null): void {
  setAttr(el, name, value);
  markClientOnly(el, name, value !== null);
}

/** Writes only what differs, since every write is a mutation that the core has to look at. */
export function setAttr(el: Element, name: string, value: string | null): void {
  if (value === null) el.removeAttribute(name);
  else if (el.getAttribute(name) !== value) el.setAttribute(name, value);
}
