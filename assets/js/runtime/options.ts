import { report } from "../dom/errors";
import { camel, kebab } from "../dom/names";

/** JSON from the server, whose shape only the receiving component knows. */
// biome-ignore lint/suspicious/noExplicitAny: it is checked by the machine that takes it
export type Json = Record<string, any>;

/** Parses a JSON attribute. One that is missing or malformed gives `empty`. */
export function readJson<T extends object>(el: Element, attr: string, empty: T): T {
  const text = el.getAttribute(attr);
  if (!text) return empty;
  try {
    const parsed = JSON.parse(text) ?? empty;
    if (parsed.constructor === empty.constructor) return parsed;
  } catch {
    // Reported below, like JSON of the wrong shape.
  }
  const shape = Array.isArray(empty) ? "list" : "object";
  const root = el.closest("[data-component]") ?? el;
  report(root, `${attr} must be a JSON ${shape}, but is ${text}. Encode it with Jason.encode!/1.`);
  return empty;
}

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

/** One value, a list of them or none, as the list of strings that Zag expects. */
export function toList(value: unknown): string[] {
  return [value]
    .flat()
    .filter((entry) => entry != null && entry !== "")
    .map(String);
}
