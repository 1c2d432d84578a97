/** One copy of a template. Each field becomes a `data-*` attribute; `value` identifies the copy. */
export type Entry = { value: string | number } & Record<string, string | number | boolean>;

/**
 * Keeps one copy of the container's `<template>` per entry, right after that template, and tells
 * whether anything changed. The container needs `phx-update="ignore"`, or must be inside one.
 * The server may render the first copies itself.
 */
export function repeat(container: Element, entries: Entry[]): boolean {
  const template = container.querySelector<HTMLTemplateElement>(":scope > template");
  const model = template?.content.firstElementChild;
  if (!template || !model) throw new Error("a repeated part needs a <template> with one element");

  const spare = [...container.children].filter((el) => el.hasAttribute("data-value"));
  const copies = entries.map(({ value }) => {
    const index = spare.findIndex((el) => el.getAttribute("data-value") === String(value));
    return index < 0 ? document.importNode(model, true) : (spare.splice(index, 1)[0] as Element);
  });
  for (const el of spare) el.remove();

  let changed = spare.length > 0;
  let previous: Element = template;
  copies.forEach((el, index) => {
    const entry = entries[index] as Entry;
    for (const key in entry) {
      if (el.getAttribute(`data-${key}`) === String(entry[key])) continue;
      el.setAttribute(`data-${key}`, String(entry[key]));
      changed = true;
    }
    if (previous.nextElementSibling !== el) {
      previous.after(el);
      changed = true;
    }
    previous = el;
  });
  return changed;
}
