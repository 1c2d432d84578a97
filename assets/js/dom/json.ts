import { report } from "./errors";

/** JSON from the server, whose shape only the receiving component knows. */
// biome-ignore lint/suspicious/noExplicitAny: it is checked by the machine that takes it
export type Json = Record<string, any>;

/** What Zag gives for a part, under React's names: `onClick`, `tabIndex`, `style`, `children`. */
export type Props = Json;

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

/** One value, a list of them or none, as the list of strings that Zag expects. */
export function toList(value: unknown): string[] {
  return [value]
    .flat()
    .filter((entry) => entry != null && entry !== "")
    .map(String);
}
