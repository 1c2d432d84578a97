import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("input", {
  form: [(ui) => ui.role("textbox", "Email").fill("ada@"), (ui) => ui.role("checkbox").click()],
});
contract("textarea", {});
contract("label", {});
contract("form", {});
contract("whole-form", {});

test("a label outside a component names it, asleep, awake and patched", async ({ ui }) => {
  await ui.example("label", "basic");
  await expect(ui.role("combobox", "Country")).toBeVisible();
  await ui.get("label[for=country]").click();
  await expect(ui.role("combobox", "Country")).toBeFocused();
  await ui.patch();
  await expect(ui.role("combobox", "Country")).toBeFocused();
});

test("an error beside a form_message shows once, and describes the input", async ({ ui }) => {
  await ui.example("form", "error");
  await expect(ui.role("alert")).toHaveCount(1);
  await expect(ui.role("textbox", "Website")).toHaveAccessibleDescription("Enter a whole address.");
});

test("a list shows which options are chosen, also without the focus", async ({ ui }) => {
  await ui.example("input", "states");
  const background = (name: string) =>
    ui.role("option", name).evaluate((el) => getComputedStyle(el).backgroundColor);
  expect(await background("Tue")).not.toBe(await background("Mon"));
});
