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

test("keys that are typed in a row give the time that they spell, or none", async ({ ui }) => {
  for (const [options, rows] of [
    [{}, "14:30=14:30|1430=14:30|21:45=21:45|2145=21:45|00:15=00:15|١٤:٣٠=14:30|14=14:30"],
    [{}, "230p=14:30|145p=13:45|9:05=09:05|2pm=14:00|14:30:15=14:30|25:30=|14:75=|14:30a="],
    [{ locale: "de" }, "2:30 pm=14:30|14.30=14:30|930=09:30|14:30:15=14:30|25:30=|2530="],
    [{ locale: "zh-TW" }, "14:30=14:30"],
    [{ granularity: "hour" }, "21=21:00|14:30="],
  ]) {
    await ui.example("time-input", "form", { ...options, min: null });
    for (const [keys, time] of rows.split("|").map((row) => row.split("="))) {
      await ui.command("shop_opens_at", "set_value", { value: "09:30" });
      await segment(ui, "Hour").click();
      await ui.type(keys);
      await ui.page.mouse.click(900, 600);
      await expect(ui.get("[data-field]"), keys).toHaveValue(time && `${time}:00`);
      await expect(ui.get("[data-part=hint]:visible"), keys).toHaveCount(time ? 0 : 1);
    }
  }
});

test("a paste is read whole, or changes nothing and says why", async ({ ui }) => {
  await ui.example("time-input", "form");
  await segment(ui, "Minute").click();
  for (const [text, value, message] of [
    ["14:30\r\n", "14:30:00"],
    ["noon", "12:00:00"],
    ["4/3/2027 8:15 in the evening", "20:15:00"],
    ["9:00 to 17:00", "20:15:00", "Enter a valid time."],
    ["14:30 UTC", "20:15:00", "Enter the time without a time zone."],
    ["45", "20:45:00"],
  ]) {
    await ui.paste(text);
    await expect(ui.get("[data-part=hint]:visible"), text).toHaveText(message ? [message] : []);
    await submitted(ui).toHaveValue(value);
  }
});

test("an input method's text is taken once", async ({ ui }) => {
  await ui.example("time-input", "form");
  await segment(ui, "Hour").click();
  await ui.compose("１４", "１４");
  await shown(ui).toBe("02,30,PM");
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
