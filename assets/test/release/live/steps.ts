// What a user does. Each input waits until the page has acted on the one before, and the server has
// answered, so that the order of the events does not depend on the machine's speed.
import type { Page } from "playwright";

export type Step = (page: Page) => Promise<unknown>;

export const rest: Step = (page) => page.evaluate("rest()");

const first = (page: Page, selector: string) =>
  page.locator(selector).filter({ visible: true }).first();

export const part = (name: string) => `[data-part=${name}]`;
export const text = (words: string) => `text="${words}"`;
export const role = (kind: string, name: string) => `role=${kind}[name="${name}"]`;
export const button = (name: string) => role("button", name);

export async function perform(page: Page, steps: Step[]) {
  for (const step of steps) {
    await step(page);
    await rest(page);
  }
}

const inTurn =
  (...steps: Step[]): Step =>
  async (page) => {
    await perform(page, steps.slice(0, -1));
    await steps.at(-1)(page);
  };

export const hover =
  (selector: string): Step =>
  (page) =>
    first(page, selector).hover();

export const click = (selector: string, button: "left" | "right" = "left") =>
  inTurn(
    hover(selector),
    (page) => page.mouse.down({ button }),
    (page) => page.mouse.up({ button }),
  );

export const clickOutside = inTurn(
  (page) => page.mouse.move(2, 250),
  (page) => page.mouse.down(),
  (page) => page.mouse.up(),
);

export const press = (...keys: string[]) =>
  inTurn(...keys.map((key) => (page: Page) => page.keyboard.press(key)));

export const type = (characters: string) => press(...characters);

export const fill =
  (selector: string, value: string): Step =>
  (page) =>
    first(page, selector).fill(value);

export const pickFile =
  (name: string, mimeType: string): Step =>
  (page) =>
    page.locator("[type=file]").setInputFiles({ name, mimeType, buffer: Buffer.from(name) });

export const narrowToPhone: Step = (page) => page.setViewportSize({ width: 400, height: 500 });

/** For what comes or goes after a delay. */
export const waitFor =
  (selector: string, state: "visible" | "hidden" = "visible"): Step =>
  (page) =>
    first(page, selector).waitFor({ state });
