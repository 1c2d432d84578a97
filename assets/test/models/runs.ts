// Seeded runs of a model beside the real thing, on the twin suite's server.
// `SEEDS=200 npm run twins -- models/table` searches further than CI, and `SEEDS=7-7` repeats one run.
import { randomUUID } from "node:crypto";
import { afterAll, expect, inject, test } from "vitest";
import { seeded } from "../support/seeded";
import type { Ui } from "../support/ui";
import { closePages, withPages } from "../twins/pages";
import { seedsOr } from "../twins/seeds";

/** One run: a page, the server behind it, the dice, and the story so far. */
export class ModelRun {
  readonly id = randomUUID();
  readonly story: string[] = [];

  constructor(
    readonly ui: Ui,
    readonly random: () => number,
  ) {}

  pick<T>(list: T[]): T {
    return list[Math.floor(this.random() * list.length)];
  }

  /** Adds a line to the story that a failure tells. */
  say(line: string) {
    this.story.push(line);
  }

  /** Changes what the server holds for this run, and has its LiveView render that. */
  tell(changes: object) {
    const headers = { "content-type": "application/json" };
    return this.ask({ method: "POST", headers, body: JSON.stringify(changes) });
  }

  /** All that the LiveView has logged. */
  events() {
    return this.ask();
  }

  wire(action: "hold" | "release" | "drop" | "rest", direction?: "up" | "down") {
    return this.ui.page.evaluate(([action, to]) => wire[action](to), [action, direction]);
  }

  private async ask(request?: RequestInit) {
    const response = await fetch(`${inject("origin")}/runs/${this.id}`, request);
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
}

/** Plays each seed in one of the variants, in turn. `count` is the number of seeds that CI runs. */
export function modelRuns<Variant>(
  { name, component }: { name: string; component: string },
  variants: Variant[],
  count: number,
  play: (run: ModelRun, variant: Variant) => Promise<void>,
) {
  afterAll(closePages);

  for (const seed of seedsOr(Array.from({ length: count }, (_, index) => index + 1))) {
    const variant = variants[seed % variants.length];
    test.concurrent(`${component}, seed ${seed}: does as its model`, () =>
      withPages(async ([ui]) => {
        const run = new ModelRun(ui, seeded(`${name} ${seed}`));
        try {
          await play(run, variant);
          expect(ui.errors, "errors in the browser").toEqual([]);
        } catch (error) {
          const again = `SEEDS=${seed}-${seed} npm run twins -- models/${name}`;
          const story = run.story.map((line, index) => `${index + 1}. ${line}`);
          error.message = [again, JSON.stringify(variant), ...story, error.message].join("\n");
          throw error;
        }
      }));
  }
}
