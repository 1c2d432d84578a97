// The apps that `setup.ts` has started, and pages on them.
import type { Page } from "playwright";
import { expect, inject } from "vitest";
import { Ui } from "../../support/ui";
import { rest } from "./steps";
import { componentOf } from "./uses";

/** Whose Elixir renders a page, and whose script runs on it: "today", or a release's name. */
export interface Builds {
  markup: string;
  script: string;
}

export const own = (build: string): Builds => ({ markup: build, script: build });

/** The attrs of each component of a build. */
export const componentsOf = (build: string): Record<string, string[]> =>
  inject("apps")[build].components;

export const hasUse = (build: string, name: string) => componentOf(name) in componentsOf(build);

export const originOf = (build: string): string => inject("apps")[build].origin;

/** Opens a use, or another path of the app, and waits for its LiveView. */
export async function visit(page: Page, { markup, script }: Builds, path: string) {
  const url = new URL(path, `${originOf(markup)}/uses/`);
  url.search += `${url.search ? "&" : ""}script=${script}`;
  const response = await page.goto(url.href);
  expect(response.status(), url.href).toBe(200);
  await rest(page);
}

const LOOK = { reducedMotion: "reduce", locale: "en-US", timezoneId: "UTC" };

export const openPage = (options = {}) => Ui.open({ ...LOOK, ...options });

/** A new page costs more than a use, so the uses take turns on a few. */
const spare: Ui[] = [];

export async function withPage<T>(work: (page: Page) => Promise<T>) {
  const ui = spare.pop() ?? (await openPage());
  await ui.page.setViewportSize({ width: 800, height: 500 });
  await ui.page.mouse.move(799, 499);
  const result = await work(ui.page);
  expect(ui.errors, "errors in the browser").toEqual([]);
  spare.push(ui);
  return result;
}
