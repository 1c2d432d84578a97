// A new page costs more than a run, so the runs take turns on a few.
import { chromium } from "playwright";
import { inject } from "vitest";
import { findChromium } from "../../../scripts/browser.js";
import { QUIET } from "../support/browser";
import { Ui } from "../support/ui";

// Drawing is most of what a run costs, and an emulated GPU is the slowest way to draw.
const launched = chromium.launch({
  executablePath: findChromium(),
  args: [...QUIET, "--disable-gpu"],
});
const LOOK = { viewport: { width: 420, height: 560 }, reducedMotion: "reduce" } as const;

const spare: Ui[][] = [];

async function open() {
  const context = await (await launched).newContext({ ...LOOK, baseURL: inject("origin") });
  const ui = new Ui(await context.newPage());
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

export const closePages = async () => (await launched).close();
