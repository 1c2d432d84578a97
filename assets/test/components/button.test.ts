import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("button", { variants: [(ui) => ui.click("Default")] });

const spinner = (button) => button.evaluate((el) => getComputedStyle(el, "::before").content);

test("a button shows a spinner until its click is answered", async ({ ui }) => {
  await ui.example("button", "loading");
  await ui.server("hold");
  await ui.click("Save slowly");
  expect(await spinner(ui.button("Save slowly"))).toBe('""');
  await ui.server("release");
  expect(await spinner(ui.button("Save slowly"))).toBe("none");
});
