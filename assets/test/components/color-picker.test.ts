import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("color-picker", {
  form: [
    (ui) => ui.click("Choose a colour"),
    (ui) => ui.press("Shift+ArrowLeft"),
    (ui) => ui.press("Tab"),
  ],
  formats: [(ui) => ui.click("Choose a colour"), (ui) => ui.click("HSL"), (ui) => ui.press("Tab")],
});

test("a typed colour is the one meant, or an error", async ({ ui }) => {
  await ui.example("color-picker", "form");
  const input = ui.role("textbox", "Brand colour");
  for (const [text, value] of [
    ["#ABC", "#aabbcc"],
    [" RebeccaPurple ", "#663399"],
    ["#12345", ""],
    ["ff0000", "#ff0000"],
    ["#ff000080", ""],
    ["rgb(1 2 3)", "#010203"],
    ["inherit", ""],
    ["\u200e＃ＦＦ００００", "#ff0000"],
    ["rgb(١٠ ٢ ٣)", "#0a0203"],
    ["12\t3", ""],
  ]) {
    await input.fill(text);
    await input.blur();
    await expect(ui.get("[data-field]")).toHaveValue(value);
    await expect(input).toHaveValue(value || text);
    await expect(ui.role("alert")).toHaveCount(value ? 0 : 1);
  }
});

test("a drag is one change; a swatch and a channel input set the colour", async ({ ui }) => {
  await ui.example("color-picker", "form");
  await ui.click("Choose a colour");
  const { x, y } = await ui.boxOf(ui.get("[data-part=area]"));
  await ui.page.mouse.move(x + 50, y + 50);
  await ui.page.mouse.down();
  await ui.page.mouse.move(x - 20, y - 20, { steps: 4 });
  await ui.page.mouse.up();
  await expect.poll(() => ui.received("validate")).toEqual([{ "brand[color]": "#ffffff" }]);
  await expect(ui.role("slider", "Hue")).toHaveAttribute("aria-valuenow", /^217/);
  await ui.click("#000000");
  await ui.role("textbox", "Green").fill("128");
  await expect(ui.get("[data-field]")).toHaveValue("#008000");
});

test("a channel input reads its whole text, or leaves the colour as it was", async ({ ui }) => {
  await ui.example("color-picker", "form", { value: "#000000" });
  await ui.click("Choose a colour");
  const green = ui.role("textbox", "Green");
  for (const text of ["١٢٨", "300", "0x10", "1,000", "1 2"]) {
    await green.selectText();
    await ui.type(text);
    await expect(ui.get("[data-field]"), text).toHaveValue("#008000");
    const message = text === "١٢٨" ? "" : "Enter 0 to 255.";
    await expect(green).toHaveJSProperty("validationMessage", message);
    await ui.press("Tab");
    await expect(green).toHaveValue("128");
  }
  await green.fill("15,8");
  await expect(ui.get("[data-field]")).toHaveValue("#001000");
});

test("it submits in its format, with opacity", async ({ ui }) => {
  await ui.example("color-picker", "inline");
  await ui.command("tint", "set_value", { value: "red" });
  await ui.role("slider", "Opacity").press("Home");
  await expect(ui.get("[data-field]")).toHaveValue("hsla(0, 100%, 50%, 0)");
  await ui.command("tint", "clear_value");
  await expect(ui.get("[data-field]")).toHaveValue("");
});

test("another format shows other inputs, and changes no value", async ({ ui }) => {
  await ui.example("color-picker", "formats");
  await ui.click("Choose a colour");
  await expect(ui.role("textbox", "Red")).toHaveValue("59");
  await ui.click("HSL");
  await ui.click("HSL");
  await expect(ui.button("HSL")).toHaveAttribute("aria-pressed", "true");
  await expect(ui.role("textbox", "Lightness")).toHaveValue("60");
  await expect(ui.role("textbox", "Red")).toHaveCount(0);
  await ui.command("accent", "set_format", { format: "hsba" });
  await expect(ui.role("textbox", "Brightness")).toHaveValue("96");
  await expect(ui.role("textbox", "Accent")).toHaveValue("#3b82f6");
  await expect
    .poll(() => ui.events())
    .toMatchObject([
      { event: "format_changed", payload: { format: "hsla" } },
      { event: "format_changed", payload: { format: "hsba" } },
    ]);
  await ui.role("textbox", "Saturation").fill("0");
  await expect.poll(() => ui.received("theme_changed")).toEqual([{ accent: "#f6f6f6" }]);
});

test("the server's channels win over the user's format when they change", async ({ ui }) => {
  await ui.example("color-picker", "formats");
  await ui.click("Choose a colour");
  await ui.click("HSB");
  await ui.patch();
  await expect(ui.role("textbox", "Brightness")).toBeVisible();
  await ui.setOptions("accent", { channels: "hsl" });
  await expect(ui.role("textbox", "Lightness")).toBeVisible();
  expect(await ui.received("format_changed")).toHaveLength(1);
});

test("set_format says what it needs", async ({ ui }) => {
  await ui.example("color-picker", "inline");
  await ui.command("tint", "set_format", { format: "rgba" });
  await ui.expectError(/needs format-switcher/);
  await expect(ui.role("textbox", "Lightness")).toHaveValue("40");
});

test("default-open shows the panel once", async ({ ui }) => {
  await ui.example("color-picker", "form", { "default-open": true });
  await expect(ui.role("slider", "Hue")).toBeInViewport();
  await ui.rest();
  await ui.press("Escape");
  await ui.patch();
  await expect(ui.role("slider", "Hue")).toBeHidden();
});

test("a stored colour shows and goes back as it is spelled, until it is changed", async ({
  ui,
}) => {
  await ui.example("color-picker", "form");
  const input = ui.role("textbox", "Brand colour");
  const id = await ui.get("[data-component]").getAttribute("id");
  for (const value of ["#ABC", "red", "var(--brand)"]) {
    await ui.setOptions(id, { value });
    await input.click();
    await ui.press("Tab");
    await expect(input).toHaveValue(value);
    await expect(ui.get("[data-field]")).toHaveValue(value);
  }
  expect(await ui.events()).toEqual([]);
  await input.fill("");
  await ui.press("Tab");
  await expect(ui.get("[data-field]")).toHaveValue("");
});
