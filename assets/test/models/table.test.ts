import { modelRuns } from "./runs";
import { TableRun, type Variant } from "./table/run";
import { steps } from "./table/steps";

const STEPS = Number(process.env.STEPS ?? 24);

const VARIANTS: Variant[] = [false, true].flatMap((cursors) =>
  [false, true].map((stream) => ({ stream, cursors })),
);

const TICKETS = Object.entries(steps).flatMap(([name, { weight }]) => Array(weight).fill(name));

modelRuns("table", VARIANTS, 8, async (run, variant) => {
  const table = new TableRun(run, variant);
  await table.open();
  while (run.story.length < STEPS) {
    const name = run.pick(TICKETS);
    const { can = () => true, take } = steps[name];
    if (!(await can(table))) continue;
    run.say(name);
    const details = await take(table);
    run.story.push(`${run.story.pop()} ${details ?? ""} [${table.model.screen.keys}]`);
    await table.check();
  }
});
