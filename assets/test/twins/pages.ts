// A new page costs more than a run, so the runs take turns on a few.
import { Ui } from "../support/ui";

const LOOK = { viewport: { width: 420, height: 560 }, reducedMotion: "reduce" } as const;

const spare: Ui[][] = [];

async function open() {
  const ui = await Ui.open(LOOK);
  // The server loads its code on the first request.
  ui.page.setDefaultNavigationTimeout(60_000);
  return ui;
}

/** Lends a page for the control and one for its twin. */
export async function withPages<T>(work: (pages: Ui[]) => Promise<T>) {
  const pages = spare.pop() ?? (await Promise.all([open(), open()]));
  for (const ui of pages) ui.errors.length = 0;
  const result = await work(pages);
  spare.push(pages);
  return result;
}

export const closePages = () =>
  Promise.all(spare.splice(0).flatMap((pages) => pages.map((ui) => ui.page.context().close())));
