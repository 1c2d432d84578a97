// `npm run twins`. `SEEDS=50` searches further, and `SEEDS=51-100` further still. `-t "^select,"`
// picks a control, and `STEPS=40` makes each run longer.
// With `SHRINK=1`, a failure is cut down to the steps that it needs.
import { afterAll, expect, inject, test } from "vitest";
import { isSampled } from "../support/sample";
import { closePages, withPages } from "./pages";
import { planOf, STEPS } from "./plan";
import { type Plan, Run } from "./run";
import { seedsOr } from "./seeds";
import { steps } from "./steps";
import { table } from "./table";

afterAll(closePages);

function failureOf(name: string, plan: Plan) {
  return withPages(async (pages) => {
    const run = new Run(name, table[name], plan, steps, pages);
    return run.play().catch((error) => ({ run, error }));
  });
}

async function shrink(name: string, plan: Plan, failure) {
  for (let index = failure.run.taken.length - 2; index >= 0; index--) {
    const fewer = failure.run.taken.toSpliced(index, 1);
    failure = (await failureOf(name, { ...plan, steps: fewer })) ?? failure;
  }
  return failure;
}

test("every form control names its twin", async () => {
  const controls = await (await fetch(`${inject("origin")}/controls`)).json();
  const named = new Set(Object.entries(table).map(([name, row]) => row.function ?? name));
  expect(controls.sort()).toEqual([...named].sort());
});

// The first seed has a LiveView, and the second none.
for (const seed of seedsOr(isSampled ? [1] : [1, 3])) {
  for (const [name, row] of Object.entries(table)) {
    test.concurrent(`${name}, seed ${seed}: cannot be told from its twin`, async () => {
      const plan = planOf(name, row, seed);
      let failure = await failureOf(name, plan);
      if (!failure) return;
      if (process.env.SHRINK) failure = await shrink(name, plan, failure);

      const { steps: _steps, length: _length, ...start } = plan;
      expect.fail(
        [
          `SEEDS=${seed}-${seed} STEPS=${STEPS} npm run twins -- -t "^${name},"`,
          JSON.stringify(start),
          ...failure.run.story.map((step, index) => `${index + 1}. ${step}`),
          failure.error.message,
        ].join("\n"),
      );
    });
  }
}
