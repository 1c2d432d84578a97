import type { Locator } from "playwright";
import { touch } from "../support/touch";
import { expect, type Ui } from "../support/ui";

/** Turns a page's clicks and hovers into taps, and its right clicks into long presses. */
export function useFinger(ui: Ui): void {
  const { page } = ui;

  async function pressLong(target: Locator) {
    const finger = await touch(ui, target);
    await expect(ui.role("menu")).toBeVisible();
    await finger.lift();
  }

  const byFinger = (locator: Locator) => {
    for (const name of ["first", "nth", "locator", "getByRole"]) {
      const find = locator[name].bind(locator);
      locator[name] = (...args) => byFinger(find(...args));
    }
    return Object.assign(locator, {
      click: ({ button } = {}) => (button === "right" ? pressLong(locator) : locator.tap()),
      hover: () => locator.tap(),
      check: () => locator.tap(),
    });
  };
  for (const name of ["locator", "getByRole"]) {
    const find = page[name].bind(page);
    page[name] = (...args) => byFinger(find(...args));
  }
}

/** The finger's `drag`. */
export async function slide(ui: Ui, target: Locator, dx: number, dy: number, meanwhile) {
  const finger = await touch(ui, target);
  for (let step = 1; step <= 8; step++) await finger.slide((dx * step) / 8, (dy * step) / 8);
  await meanwhile();
  await finger.lift();
}
