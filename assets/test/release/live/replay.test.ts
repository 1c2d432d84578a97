// An app's handlers and tests rely on the events that it gets, their params and their order.
import { afterEach, describe, expect, test } from "vitest";
import { isInSample, isSampled } from "../../support/sample";
import { latest, releases } from "../releases";
import { componentsOf, hasUse, own } from "./apps";
import { type Correction, corrections } from "./corrections";
import { forgetKept } from "./kept";
import { record } from "./record";
import { componentOf, uses } from "./uses";

/** The overlays that have no `on-open` to be known by, and the lists that act on rows. */
const OTHERS = ["navigation_menu", "toaster", "tour", "data_table", "sortable"];

const usesOf = (release: string) => Object.keys(uses).filter((name) => hasUse(release, name));

const listed = (since: string, name: string) =>
  corrections.filter((it) => it.since === since && it.uses.includes(name));

function expectCorrected(after: string, before: string, allowed: Correction[]) {
  let expected = before;
  for (const { was, now, why } of allowed) {
    const corrected = expected.replaceAll(was, now);
    expect(corrected, `corrections.ts lists what does not differ: ${why}`).not.toBe(expected);
    expected = corrected;
  }
  expect(after, "the events are not the release's, as corrections.ts amends them").toBe(expected);
}

afterEach(({ task }) => {
  if (task.result?.state === "fail") forgetKept();
});

test("every form control and overlay has a scripted use", () => {
  const needed = Object.entries(componentsOf("today"))
    .filter(
      ([, attrs]) =>
        attrs.includes("on-open") || (attrs.includes("field") && attrs.includes("name")),
    )
    .map(([name]) => name);
  const scripted = Object.keys(uses).map(componentOf);
  expect(needed).toEqual(expect.arrayContaining(["select", "dialog"]));
  expect([...needed, ...OTHERS].filter((name) => !scripted.includes(name))).toEqual([]);
});

test("every correction names a release, and uses that it has", () => {
  for (const { since, uses, why } of corrections) {
    expect(
      releases.map(({ name }) => name),
      why,
    ).toContain(since);
    expect(usesOf(since), why).toEqual(expect.arrayContaining(uses));
  }
});

for (const [index, { name: release }] of releases.entries()) {
  const next = releases[index + 1]?.name ?? "today";
  const isWhole = !isSampled || release === latest.name;

  describe.concurrent(`since ${release},`, () => {
    for (const name of usesOf(release)) {
      const changes = listed(release, name);

      test.runIf(isWhole || changes.length)(`${name} sends the same in ${next}`, async () => {
        const before = await record(name, own(release), release);
        expectCorrected(await record(name, own(next), release), before, changes);
      });

      test.runIf(isWhole || isInSample(`${release} ${name}`, 1 / 12))(
        `a copy of ${name} sends the same under today's script as under the latest release's`,
        async () => {
          const under = (script: string) => record(name, { markup: release, script }, release);
          const inScript = listed(latest.name, name).filter((it) => !it.isInMarkup);
          expectCorrected(await under("today"), await under(latest.name), inScript);
        },
      );
    }
  });
}
