import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

contract("number-input", {
  form: [
    (ui) => ui.role("spinbutton", "Preis").fill("1234,"),
    (ui) => ui.type("50"),
    (ui) => ui.press("ArrowLeft"),
  ],
});

const submitted = (ui: Ui) => expect(ui.get("[data-field]").first());

test("typed text gives the number that was meant, or an error", async ({ ui }) => {
  await ui.example("number-input", "form", { min: null, max: null });
  const input = ui.role("spinbutton", "Quantity");
  for (const [locale, text, value] of [
    ["de-DE", "1.234,50", "1234.5"],
    ["de-DE", "1.5", ""],
    ["en-US", "1,234.50", "1234.5"],
    ["en-US", "10,50", ""],
    ["en-US", "1.234,50", ""],
    ["en-US", "0,123", ""],
    ["en-US", " -.5 ", "-0.5"],
    ["en-US", "１２", "12"],
    ["en-US", "12abc", ""],
    ["en-US", "12345678901234567890", ""],
    ["en-IN", "12,34,567", "1234567"],
    ["fr-FR", "1 234,5", "1234.5"],
    ["ar-EG", "١٢٫٥", "12.5"],
  ]) {
    await ui.setOptions("line_quantity", { locale });
    await input.fill(text);
    await input.blur();
    await submitted(ui).toHaveValue(value);
    await expect(ui.role("alert"), text).toHaveCount(value ? 0 : 1);
    if (!value) await expect(input).toHaveValue(text);
  }
});

test("stepping keeps the locale's notation", async ({ ui }) => {
  await ui.example("number-input", "form", { locale: "fr_FR" });
  await ui.role("spinbutton", "Quantity").fill("10,50");
  await ui.press("ArrowUp");
  await expect(ui.role("spinbutton", "Quantity")).toHaveValue("11,5");
  await ui.press("End");
  await submitted(ui).toHaveValue("99");
  await expect(ui.role("spinbutton", "Preis")).toHaveValue(/^1\.234,50\s€$/);
});

test("a number out of range stays, and blocks the submit", async ({ ui }) => {
  await ui.example("number-input", "form");
  const input = ui.role("spinbutton", "Quantity");
  await input.fill("120");
  await input.blur();
  await expect(ui.role("alert")).toHaveText("Enter 1 to 99.");
  await expect(input).toHaveValue("120");
  await expect(input).toHaveJSProperty("validationMessage", "Enter 1 to 99.");
});

test("the wheel, a held button and a command step it", async ({ ui }) => {
  await ui.example("number-input", "percent");
  await ui.role("spinbutton").click();
  await ui.page.mouse.wheel(0, -100);
  await expect(ui.role("spinbutton")).toHaveValue("81%");
  await ui.button("Increase").hover();
  await ui.page.mouse.down();
  await expect(ui.role("spinbutton")).toHaveValue("100%");
  await ui.page.mouse.up();
  await ui.command("opacity", "set_value", { value: 0.25 });
  await submitted(ui).toHaveValue("0.25");
});

test("dragging the scrubber steps it", async ({ ui }) => {
  await ui.example("number-input", "percent");
  const { x, y } = await ui.get("[data-part=scrubber]").boundingBox();
  await ui.page.mouse.move(x + 5, y + 10);
  await ui.page.mouse.down();
  await ui.page.mouse.move(x + 45, y + 10, { steps: 5 });
  await ui.page.mouse.up();
  await expect(ui.role("spinbutton")).not.toHaveValue("80%");
});

test("with autofocus, the keys step it at once", async ({ ui }) => {
  await ui.example("number-input", "percent", { autofocus: true });
  await ui.press("ArrowUp");
  await expect(ui.role("spinbutton")).toHaveValue("81%");
});
