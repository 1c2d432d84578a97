import { expect } from "vitest";
import { type Builds, componentsOf, visit, withPage } from "./apps";
import { kept } from "./kept";
import { perform } from "./steps";
import { componentOf, uses } from "./uses";

const sortKeys = (_key: string, value: unknown) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

const records = new Map<string, Promise<string>>();

/**
 * Plays a use, and gives a line for each event that the server got: its name and its params.
 * The events are mapped as by an app that was written for the release `since`.
 */
export function record(name: string, builds: Builds, since: string) {
  const on = componentsOf(since)
    [componentOf(name)].filter((attr) => attr.startsWith("on-"))
    .filter((attr) => !uses[name].unmapped?.includes(attr));
  const path = `${name}?on=${on.join("+")}`;
  const key = JSON.stringify([path, builds]);
  const playIt = () => play(name, builds, path);
  const isOfToday = Object.values(builds).includes("today");
  if (!records.has(key)) records.set(key, isOfToday ? playIt() : kept(key, playIt));
  return records.get(key);
}

function play(name: string, builds: Builds, path: string) {
  return withPage(async (page) => {
    await visit(page, builds, path);
    await perform(page, uses[name].steps);
    const heard = await page.evaluate("heard");
    expect(heard, "the use's events").not.toEqual([]);
    return heard
      .map(({ event, params }) => `${event} ${JSON.stringify(params, sortKeys)}\n`)
      .join("");
  });
}
