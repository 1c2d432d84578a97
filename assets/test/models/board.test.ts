// A real board of two sortable lists, beside the rules in board/model.ts.
import { expect } from "vitest";
import { type Board, cardsOf, Model } from "./board/model";
import { BoardPage } from "./board/page";
import { recover, type Scene, takeSomeStep } from "./board/steps";
import { modelRuns } from "./runs";

const STEPS = Number(process.env.STEPS ?? 16);

/** How the server brings the page up to date. test/support/models/board_live.ex explains them. */
const STYLES = ["assigns", "inserts", "quiet", "resets"];

const START: Board = {
  todo: ["a", "b", "c", "d"],
  done: ["e"],
  titles: { a: "a", b: "b", c: "c", d: "d", e: "e" },
  pinned: ["b"],
  disabled: null,
};

async function compare({ run, model, page }: Scene) {
  await run.wire("rest");
  const { shown, held, pending } = model;
  const waits = (card: string) => card !== held?.card && pending.some((it) => it.value === card);
  expect(await page.observe()).toMatchObject({
    todo: shown.todo.map((card) => shown.titles[card]),
    done: shown.done.map((card) => shown.titles[card]),
    held: held ? [held.card] : [],
    pending: cardsOf(shown).filter(waits).sort(),
    ghosts: held?.by === "pointer" ? 1 : 0,
    ...(model.focused && { focused: model.focused }),
  });
  expect(await run.events()).toEqual(model.received);
}

modelRuns({ name: "board", component: "sortable" }, STYLES, 8, async (run, style) => {
  const model = new Model(START, style !== "assigns");
  const scene = { run, model, page: new BoardPage(run.ui) };
  await run.tell({ style, board: START });
  await run.ui.page.goto(`/board/${run.id}`);
  await compare(scene);

  for (let step = 0; step < STEPS; step++) {
    const wasDragging = model.held?.by === "pointer";
    await takeSomeStep(scene);
    await compare(scene);
    // A drag may have ended with the button still down.
    if (wasDragging && !model.held) await run.ui.page.mouse.up();
  }
  await recover(scene);
  await compare(scene);
  await run.ui.page.mouse.up();
});
