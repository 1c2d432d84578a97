import { isChromium } from "../support/browser";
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
    ["en-US", "12345678901234567890", "12345678901234567890"],
    ["en-US", "−5", "-5"],
    ["en-US", "$1,200.00", "1200"],
    ["en-US", "1.5e3", "1500"],
    ["en-US", "1-2", ""],
    ["de-CH", "1'234.5", "1234.5"],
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

test("two cells do not become one number, however they come in", async ({ ui }) => {
  await ui.example("number-input", "form", { max: null });
  const input = ui.role("spinbutton", "Quantity");
  for (const [text, value] of [
    ["12\t250\r\n", ""],
    ["12\r\n250\r\n", ""],
    ["12 250\r\n", "12250"],
  ]) {
    await input.fill("7");
    await input.selectText();
    await ui.paste(text);
    await submitted(ui).toHaveValue(value);
    await input.blur();
    await expect(ui.role("alert"), text).toHaveCount(value ? 0 : 1);
  }
});

test.skipIf(!isChromium)("two dropped lines do not become one number", async ({ ui }) => {
  await ui.example("number-input", "form", { max: null, value: "" });
  const input = ui.role("spinbutton", "Quantity");
  // LiveView cancels every drop that reaches the window.
  await input.evaluate((el) => {
    for (const type of ["dragover", "drop"])
      el.addEventListener(type, (it) => it.stopPropagation());
  });
  const { x, y } = await ui.boxOf(input);
  const data = { items: [{ mimeType: "text/plain", data: "12\n250" }], dragOperationsMask: 1 };
  const devtools = await ui.page.context().newCDPSession(ui.page);
  for (const type of ["dragEnter", "dragOver", "drop"])
    await devtools.send("Input.dispatchDragEvent", { type, x: x + 20, y: y + 10, data });
  await devtools.detach();
  await expect(input).toHaveValue("12\t250");
  await submitted(ui).toHaveValue("");
});

test("no key is dropped from what is typed", async ({ ui }) => {
  await ui.example("number-input", "form", { min: null, max: null });
  const input = ui.role("spinbutton", "Quantity");
  for (const [text, value] of [
    ["1e3", "1000"],
    ["12k", ""],
    ["(12)", "-12"],
    ["1,5", ""],
    ["٤٢", "42"],
  ]) {
    await input.fill("");
    await ui.type(text);
    await expect(input).toHaveValue(text);
    await submitted(ui).toHaveValue(value);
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

const LONG = "123456789012345678901234567.891";

test("a stored number shows every digit, and goes back as it came", async ({ ui }) => {
  await ui.example("number-input", "form");
  const input = ui.role("spinbutton", "Preis");
  for (const [value, shown] of [
    ["0.125", "0,125"],
    ["1.5000", "1,50"],
    ["1.0e-7", "0,0000001"],
    [LONG, "123.456.789.012.345.678.901.234.567,891"],
  ]) {
    await ui.setOptions("line_price", { value });
    await input.click();
    await ui.press("Tab");
    await expect(input).toHaveValue(`${shown}\u00a0€`);
    await expect(ui.get("#line_price [data-field]")).toHaveValue(value);
  }
  expect(await ui.events()).toEqual([]);
});

test("a step is exact, and a typed number is rounded as the format says", async ({ ui }) => {
  await ui.example("number-input", "form");
  const field = ui.get("#line_price [data-field]");
  await ui.setOptions("line_price", { value: LONG, step: "0.1" });
  await ui.role("spinbutton", "Preis").click();
  await ui.press("ArrowUp", "ArrowUp", "Alt+ArrowDown");
  await expect(field).toHaveValue("123456789012345678901234568.081");
  await ui.press("ControlOrMeta+a");
  await ui.type("19,999");
  await ui.press("Tab");
  await expect(field).toHaveValue("20");
});

test("another language reformats the number, also while it is being typed", async ({ ui }) => {
  await ui.example("number-input", "form", { max: null });
  const input = ui.role("spinbutton", "Quantity");
  await input.fill("1,234");
  await ui.page.evaluate(() => document.documentElement.setAttribute("lang", "de"));
  await expect(input).toHaveValue("1.234");
  await ui.press("Tab");
  await ui.setOptions("line_quantity", { locale: "en-US" });
  await expect(input).toHaveValue("1,234");
  await submitted(ui).toHaveValue("1234");
});

test("the server's spelling of a number does not retype it", async ({ ui }) => {
  await ui.example("number-input", "form");
  const input = ui.role("spinbutton", "Quantity");
  await input.fill("7.");
  await expect.poll(() => ui.received("validate")).toHaveLength(1);
  await ui.setOptions("line_quantity", { value: "7.0" });
  await ui.type("5");
  await expect(input).toHaveValue("7.5");
  await expect.poll(() => ui.received("validate")).toHaveLength(2);
});

test("what it shows, it can read, in any locale and format", async ({ ui }) => {
  await ui.example("number-input", "percent", { min: null, max: null });
  for (const [locale, format] of [
    ["ar-EG", { style: "percent" }],
    ["fa-IR", { style: "currency", currency: "USD" }],
    ["sv-SE", { style: "unit", unit: "liter", unit_display: "long" }],
    ["da-DK", { style: "currency", currency: "DKK" }],
    ["de-AT", { style: "currency", currency: "EUR" }],
    ["en-US", { style: "currency", currency: "USD", currency_sign: "accounting" }],
  ]) {
    await ui.setOptions("opacity", { locale, "format-options": format, value: "-12345.75" });
    const text = await ui.role("spinbutton").inputValue();
    await ui.role("spinbutton").fill("");
    await ui.role("spinbutton").fill(text);
    await ui.press("Tab");
    await expect(ui.get("[data-field]"), text).toHaveValue("-12345.75");
  }
});

test("one message names the cause, in place of the server's", async ({ ui }) => {
  await ui.example("number-input", "form");
  await ui.setOptions("line_price", { locale: "en-CA", min: "0", max: "2000" });
  await ui.patch(() => {
    server.get("#line_price [data-field]").required = true;
    const errors = `<div class="salad-field-errors" role="alert">can't be blank</div>`;
    server.get("#line_price").insertAdjacentHTML("beforeend", errors);
  });
  const input = ui.role("spinbutton", "Preis");
  for (const [text, message] of [
    ["-3", "Enter €0.00 or more."],
    ["EUR 3,000", "Enter €2,000.00 or less."],
    ["$5", "Enter a valid number."],
    ["1,5", "Write the number like 12,345.6."],
    ["1 2", "Enter only one number."],
  ]) {
    await input.fill(text);
    await ui.press("Tab");
    await expect(ui.role("alert")).toHaveText([message]);
    await expect(ui.get("#line_price :invalid").first()).toHaveJSProperty(
      "validationMessage",
      message,
    );
  }
});

test("unreadable text in an empty box is a change, and a reset takes it away", async ({ ui }) => {
  await ui.example("number-input", "form", { value: "" });
  await ui.role("spinbutton", "Quantity").click();
  await ui.type("abc");
  await expect.poll(() => ui.received("validate")).toMatchObject([{ "line[quantity]": "" }]);
  await ui.get("form").evaluate((form) => form.reset());
  await expect(ui.role("spinbutton", "Quantity")).toHaveValue("");
});
