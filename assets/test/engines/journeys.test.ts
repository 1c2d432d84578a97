// Each journey must end under patches as it does without them, with a mouse in Chromium.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { afterAll } from "vitest";
import { engine } from "../support/browser";
import { mount, perform, performDisturbed, stableSnapshot } from "../support/contract";
import { expect, test, Ui } from "../support/ui";
import { useFinger } from "./finger";
import { journeys } from "./journeys";

const { ONLY = "", RESULTS } = process.env;
const isTouch = engine === "touch";

/** These are held only to their own outcome with no patches. */
const OTHERWISE_BY_TOUCH = [
  // A tap highlights no option, so the keys after it start from the top.
  "select form",
  // A tap on a stepper does not focus the text box, which would bring up the keyboard.
  "number-input form by pointer",
];

let chromium: Ui | undefined;
afterAll(() => chromium?.close());

const ready = new WeakSet<Ui>();

async function prepared(ui: Ui, { byFinger = false } = {}): Promise<Ui> {
  if (ready.has(ui)) return ui;
  ready.add(ui);
  if (byFinger) useFinger(ui);
  // Only Chromium has one, which gives the colour picker one more tab stop.
  await ui.page.addInitScript?.(() => delete window.EyeDropper);
  return ui;
}

async function outcome(ui: Ui, journey): Promise<string[]> {
  await mount(ui, journey.page, journey.example);
  await perform(ui, journey.steps);
  return stableSnapshot(ui, journey);
}

/** The first engine of a run leaves it in a file for the others. */
async function outcomeInChromium(journey): Promise<string[]> {
  const path = join(RESULTS, `${journey.name}.json`);
  if (!existsSync(path)) {
    chromium ??= await prepared(await Ui.open({}, "chromium"));
    writeFileSync(path, JSON.stringify(await outcome(chromium, journey)));
  }
  return JSON.parse(readFileSync(path, "utf8"));
}

/** Leaves out what depends on fonts and on the engine's locale data. */
const portable = (lines: string[]) =>
  lines.map((line) => line.replace(/ (layer|scroll)=\S+/g, " $1").replace(/\s/g, " "));

for (const journey of journeys) {
  const { name, page, example, steps } = journey;
  if (!new RegExp(ONLY).test(page) || (isTouch && name.endsWith("by key"))) continue;

  test(name, async ({ ui }) => {
    await prepared(ui, { byFinger: isTouch });
    const reference = portable(await outcomeInChromium(journey));
    const history = await performDisturbed(ui, page, example, steps, 1);
    const patched = await stableSnapshot(ui, journey);
    await ui.screenshot(ui.page, { path: join(RESULTS, engine, `${name}.png`) });
    await ui.patch();
    expect(await stableSnapshot(ui, journey), "after one more patch").toEqual(patched);
    if (isDeepStrictEqual(portable(patched), reference)) return;

    // Only a failure needs a second run, to tell whether the patches are its cause.
    const plain = await outcome(ui, journey);
    expect(patched, `under patches: ${history.join(", ")}`).toEqual(plain);
    if (isTouch && OTHERWISE_BY_TOUCH.includes(name)) return;
    expect(portable(plain), "as with a mouse in Chromium").toEqual(reference);
  });
}
