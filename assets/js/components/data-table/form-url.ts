/** The URL that a filter form would GET, without the filters that have no value. */
export function urlOf(form: HTMLFormElement): string {
  // A field shadows the form's property of the same name, and the page's params are fields.
  const fields = Reflect.get(HTMLFormElement.prototype, "elements", form);
  const action = Element.prototype.getAttribute.call(form, "action") ?? "";

  const entries = [...new FormData(form)] as [string, string][];
  const filterOf = (name: string) => name.match(/^filters\[\d+\]/)?.[0];
  const isValue = (name: string) => /^filters\[\d+\]\[value\]/.test(name);
  const filled = entries.filter(([name, value]) => isValue(name) && value.trim());
  const inUse = new Set(filled.map(([name]) => filterOf(name)));

  const params = new URLSearchParams();
  for (const [name, value] of entries) {
    const filter = filterOf(name);
    if (filter && !inUse.has(filter)) continue;
    const op = fields.namedItem(`${filter}[op]`) as HTMLElement | null;
    params.append(name, value + ((isValue(name) && op?.dataset.suffix) || ""));
  }
  // The query goes before the fragment, if there is one.
  return params.size ? action.replace(/#|$/, (end) => `?${params}${end}`) : action;
}
