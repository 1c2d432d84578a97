import { type ModelRun, modelRuns } from "./runs";
import { TableRun, type Variant } from "./table/run";
import { steps } from "./table/steps";

const STEPS = Number(process.env.STEPS ?? 26);

const VARIANTS: Variant[] = [false, true].flatMap((cursors) =>
  [false, true].map((stream) => ({ stream, cursors })),
);

const TICKETS = Object.entries(steps).flatMap(([name, { weight }]) => Array(weight).fill(name));

/** Changes of the query seldom overlap by chance, so each run begins with some that do. */
function opening(run: ModelRun) {
  const changes = Object.keys(steps).filter((name) => /sorts|searches|filters|turns/.test(name));
  const some = (count: number) => Array.from({ length: count }, () => run.pick(changes));
  return [...some(1), "the network slows", ...some(3), "the network recovers"];
}

modelRuns({ name: "table", component: "data_table" }, VARIANTS, 8, async (run, variant) => {
  const table = new TableRun(run, variant);
  const planned = opening(run);
  await table.open();
  while (run.story.length < STEPS) {
    const name = planned.shift() ?? run.pick(TICKETS);
    const { can = () => true, take } = steps[name];
    if (!(await can(table))) continue;
    run.say(name);
    const details = await take(table);
    run.story.push(`${run.story.pop()} ${details ?? ""} [${table.model.screen.keys}]`);
    await table.check();
  }
});
