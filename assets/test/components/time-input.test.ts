import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const segment = (ui: Ui, name: string) => ui.role("spinbutton", name);
const submitted = (ui: Ui) => expect(ui.get("[data-field]"));
const shown = (ui: Ui) =>
  expect.poll(() => ui.role("spinbutton").evaluateAll((all) => all.map((el) => el.value).join()));

contract("time-input", {
  form: [(ui) => segment(ui, "Hour").click(), (ui) => ui.type("114"), (ui) => ui.type("5p")],
});

test("keys fill and step the segments, in the locale's order and hours", async ({ ui }) => {
  const value = "09:30:15.250000";
  await ui.example("time-input", "form", { value });
  await ui.press("Tab", "Tab", "Shift+Tab");
  await shown(ui).toBe("09,30,AM");
  await submitted(ui).toHaveValue(value);
  await ui.type("1:05p");
  await submitted(ui).toHaveValue("13:05:00");
  await ui.press("ArrowLeft", "PageUp", "ArrowDown", "ArrowLeft", "End");
  await submitted(ui).toHaveValue("12:14:00");
  await ui.paste("7:45 pm");
  await submitted(ui).toHaveValue("19:45:00");

  await ui.setOptions("shop_opens_at", { locale: "de" });
  await shown(ui).toBe("19,45");
  await ui.setOptions("shop_opens_at", { locale: "zh-TW" });
  await shown(ui).toMatch(/^.+,07,45$/);
  await submitted(ui).toHaveValue("19:45:00");
});

test("half a time or an early one blocks the submit, and a reset takes it away", async ({ ui }) => {
  await ui.example("time-input", "form");
  const hint = expect(ui.get("[data-part=hint]:visible"));
  await ui.page.evaluate(() => Object.assign(server, { echoes: false }));
  await ui.get("label").click();
  await ui.type("5");
  await hint.toHaveCount(0);
  await ui.page.mouse.click(900, 600);
  await hint.toHaveText(/^Enter 06:00\sAM or later/);
  await segment(ui, "Minute").press("Backspace");
  await ui.page.mouse.click(900, 600);
  await hint.toHaveText("Enter a valid time.");
  await shown(ui).toBe("05,,AM");
  await submitted(ui).toHaveValue("");
  await expect(segment(ui, "Hour")).toHaveJSProperty("validity.valid", false);
  await ui.get("form").evaluate((form) => form.reset());
  await shown(ui).toBe("09,30,AM");
  await hint.toHaveCount(0);
});

test("commands set and clear it, and each change is one event", async ({ ui }) => {
  await ui.example("time-input", "seconds");
  await ui.command("start", "focus");
  await ui.type("23597");
  await ui.command("start", "set_value", { value: "08:15" });
  await shown(ui).toBe("08,15,00");
  await ui.command("start", "clear_value");
  await shown(ui).toBe(",,");
  const values = async () => (await ui.received("start_changed")).map(({ value }) => value);
  await expect.poll(values).toEqual(["23:59:07", "08:15:00", null]);
});
