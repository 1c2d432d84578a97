import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("color-picker", {
  form: [
    (ui) => ui.click("Choose a colour"),
    (ui) => ui.press("Shift+ArrowLeft"),
    (ui) => ui.press("Tab"),
  ],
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
  await ui.rest();
  const { x, y } = await ui.get("[data-part=area]").boundingBox();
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

test("it submits in its format, with opacity", async ({ ui }) => {
  await ui.example("color-picker", "inline");
  await ui.command("tint", "set_value", { value: "red" });
  await ui.role("slider", "Opacity").press("Home");
  await expect(ui.get("[data-field]")).toHaveValue("hsla(0, 100%, 50%, 0)");
  await ui.command("tint", "clear_value");
  await expect(ui.get("[data-field]")).toHaveValue("");
});
