import { report } from "../dom/errors";
import { type Json, readJson } from "../dom/json";
import { camel, kebab } from "../dom/names";

/** Reads `data-options`, with keys in camel case and without the unset ones. */
export function readOptions(el: Element): Json {
  const options: Json = {};
  for (const [key, entry] of Object.entries(readJson<Json>(el, "data-options", {}))) {
    const value = resolve(el, kebab(key), entry);
    if (value != null) options[key.startsWith("aria") ? kebab(key) : camel(key)] = value;
  }
  return options;
}

/** `"bool"`, or a list of allowed values beside `data-<key>`, defers to that attribute. */
function resolve(el: Element, key: string, entry: unknown): unknown {
  if (entry !== "bool" && !Array.isArray(entry)) return entry;
  const given =
    el.getAttribute(`data-${key}`) ?? el.getAttribute(`data-${key.replaceAll("-", "_")}`);
  if (entry === "bool") {
    // An item can be called "bool".
    return given === null ? (/value$/.test(key) ? entry : null) : given !== "false";
  }
  if (given === null) return entry;
  const allowed = entry.find((value) => String(value) === given);
  if (allowed === undefined) {
    report(el, `data-${key} is "${given}". Use one of: ${entry.join(", ")}.`);
  }
  return allowed;
}

/** The attributes that `data-options` may defer to, which the client must leave alone. */
export function optionAttrs(el: Element): string[] {
  return Object.entries(readJson<Json>(el, "data-options", {}))
    .filter(([, entry]) => entry === "bool" || Array.isArray(entry))
    .map(([key]) => `data-${kebab(key)}`);
}
