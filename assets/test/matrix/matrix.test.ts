// Each journey must end inside each container as it does alone, and leave the container as it was.
import { afterAll, test } from "vitest";
import { useFinger } from "../engines/finger";
import { journeys } from "../engines/journeys";
import { gist, perform, stableSnapshot, wakeAll } from "../support/contract";
import { component, isFull } from "../support/sample";
import { seeded } from "../support/seeded";
import { expect, Ui } from "../support/ui";
import { CONTAINERS, mountIn, OVERLAYS, prepare, stateOfContainer } from "./containers";

/** How many containers CI takes for each journey, on average. `SEED` draws others. */
const SAMPLE = 0.5;
/** The same, for the journeys of the component in `npm test -- dialog`. */
const SAMPLE_OF_ONE = 1.5;

type Way = "pointer" | "key" | "touch";

/** A new page costs more than most runs, so they take turns on these. */
const idle = { mouse: [] as Ui[], finger: [] as Ui[] };

afterAll(() => Promise.all([...idle.mouse, ...idle.finger].map((ui) => ui.close())));

async function openPage(hasTouch: boolean) {
  const viewport = { width: 1200, height: 1100 };
  const ui = await Ui.open({ viewport, hasTouch, reducedMotion: "reduce" });
  ui.within = "[data-example]";
  if (hasTouch) useFinger(ui);
  await prepare(ui);
  return ui;
}

async function withPage<T>(way: Way, work: (ui: Ui) => Promise<T>) {
  const pool = way === "touch" ? idle.finger : idle.mouse;
  const ui = pool.pop() ?? (await openPage(way === "touch"));
  try {
    const result = await work(ui);
    expect(ui.errors, "errors in the browser").toEqual([]);
    // Toasts would be handed on to the next run's toaster.
    if (!(await ui.get("[data-component=toast]").count())) pool.push(ui);
    return result;
  } finally {
    if (!pool.includes(ui)) await ui.page.context().close();
  }
}

/** Leaves out what follows from the place: where a popup is, and the layers below it. */
async function look(ui: Ui, journey) {
  await wakeAll(ui);
  const lines = (await stableSnapshot(ui, journey)).slice(0, -1);
  return lines.map((line) => line.replace(/(?<= layer)=\S+| data-(placement|nested)=\S*/g, ""));
}

async function alone(ui: Ui, way: Way, journey) {
  await mountIn(ui, undefined, journey, way === "key");
  await perform(ui, journey.steps);
  const [ended, events] = [await look(ui, journey), gist(await ui.events())];
  await ui.press("Escape");
  return { ended, events, escaped: await look(ui, journey) };
}

async function expectSameIn(ui: Ui, container: string, way: Way, journey, expected) {
  await mountIn(ui, container, journey, way === "key");
  const before = await stateOfContainer(ui);

  await perform(ui, journey.steps);
  expect(await look(ui, journey), "the example").toEqual(expected.ended);
  expect(gist(await ui.events()), "its events").toEqual(expected.events);
  expect(await stateOfContainer(ui), "the container").toEqual(before);

  await ui.press("Escape");
  const wantsEscape = expected.escaped.join() !== expected.ended.join();
  if (wantsEscape || !OVERLAYS.includes(container)) {
    expect(await look(ui, journey), "the example after Escape").toEqual(expected.escaped);
    expect(await stateOfContainer(ui), "the container after Escape").toEqual(before);
  } else {
    await expect(ui.page.locator("[data-example]"), "after Escape").toBeHidden();
  }
}

for (const journey of journeys) {
  const ways: Way[] = journey.name.endsWith("by key") ? ["key"] : ["pointer", "touch"];

  for (const way of ways) {
    const random = seeded(`${journey.name} ${way} ${process.env.SEED ?? 1}`);
    const count = component?.test(journey.page) ? SAMPLE_OF_ONE : SAMPLE;
    const sample = CONTAINERS.filter(() => isFull || random() < count / CONTAINERS.length);
    let reference: Promise<object> | undefined;

    for (const container of sample) {
      test.concurrent(`${journey.name}, by ${way}, in ${container}`, async () => {
        reference ??= withPage(way, (ui) => alone(ui, way, journey));
        const expected = await reference;
        await withPage(way, (ui) => expectSameIn(ui, container, way, journey, expected));
      });
    }
  }
}
