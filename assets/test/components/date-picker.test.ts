import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

contract("date-picker", {
  form: [
    (ui) => ui.click("Open the calendar"),
    (ui) => ui.press("PageDown"),
    (ui) => ui.press("ArrowRight"),
  ],
  fields: [
    (ui) => ui.role("textbox", "End date").fill("7/8/2026"),
    (ui) => ui.click("Open the calendar"),
    (ui) => ui.role("combobox", "End time").selectOption("06:30 PM"),
  ],
  weeks: [(ui) => ui.click("Next"), (ui) => ui.click(/February 10, 2026/)],
});

const submitted = (ui: Ui) => expect(ui.get("[data-field]"));

test("a typed date is read in the locale's order, or is an error", async ({ ui }) => {
  await ui.example("date-picker", "form");
  const input = ui.role("textbox", "Due");
  await expect(input).toHaveValue("03/12/2026");
  for (const [locale, text, value] of [
    ["en-GB", "3/4/2026", "2026-04-03"],
    ["en-US", "3/4/2026", "2026-03-04"],
    ["de-DE", "3.4.26", "2026-04-03"],
    ["de-DE", "5. März 2026", "2026-03-05"],
    ["en-US", "Apr 7, 2026", "2026-04-07"],
    ["en-GB", "2026-03-04", "2026-03-04"],
    ["ja-JP", "２０２６年３月５日", "2026-03-05"],
    ["de-DE", "30.11.2027 00:00", "2027-11-30"],
    ["en-US", "13/4/2026", ""],
    ["en-GB", "31/4/2026", ""],
    ["en-US", "03042027", "2027-03-04"],
    ["en-GB", "05042027", "2027-04-05"],
    ["en-GB", "20270304", "2027-03-04"],
    ["en-US", "3042027", ""],
    ["en-US", "03/2027", ""],
    ["en-US", "Mrach 3 27", ""],
    ["en-GB", "4/4/2026", ""],
    ["en-GB", "3/4/2025", ""],
  ]) {
    await ui.setOptions("task_due_on", { locale });
    await input.fill(text);
    await input.blur();
    await submitted(ui).toHaveValue(value);
    await expect(ui.get("[data-part=hint]:visible"), text).toHaveCount(value ? 0 : 1);
  }
});

test("the keys move through the calendar, skip no day, and pick only an allowed one", async ({
  ui,
}) => {
  await ui.example("date-picker", "form");
  await ui.press("Tab", "ArrowDown");
  await expect(ui.button(/March 12, 2026/)).toBeFocused();
  await ui.press("ArrowRight", "ArrowRight");
  await expect(ui.button(/March 14, 2026/)).toBeFocused();
  await ui.press("Enter", "PageDown");
  await expect(ui.button(/April 14, 2026/)).toBeFocused();
  await ui.press("Enter");
  await expect(ui.button("Open the calendar")).toBeFocused();
  expect(await ui.received("validate")).toEqual([{ "task[due_on]": "2026-04-14" }]);
});

test("the heading leads to months and years", async ({ ui }) => {
  await ui.example("date-picker", "form");
  await ui.click("Open the calendar");
  for (const name of ["March 2026", "2026", "2028", "June 2028", /June 1, 2028/])
    await ui.click(name);
  await submitted(ui).toHaveValue("2028-06-01");
});

test("a range is one change, whether picked, preset or typed", async ({ ui }) => {
  await ui.example("date-picker", "range");
  await ui.click("Open the calendar");
  await ui.click(/July 30, 2026/);
  await ui.click(/August 2, 2026/);
  await ui.role("textbox", "End date").fill("7/20/2026");
  await ui.click("Open the calendar");
  await ui.click("First week of July");
  await expect
    .poll(() => ui.received("stay_changed"))
    .toEqual([
      { "nights[]": ["2026-07-30", "2026-08-02"] },
      { "nights[]": ["2026-07-20", "2026-07-30"] },
      { "nights[]": ["2026-07-01", "2026-07-07"] },
    ]);
});

test("a preset keeps its times and its zone, within the limits", async ({ ui }) => {
  const timed = { type: "utc_datetime", "time-zone": "Asia/Tokyo" };
  await ui.example("date-picker", "range", { ...timed, max: "2027-03-01T18:00:00Z" });
  const ends = () => ui.received("stay_changed").then((all) => all.at(-1)?.["nights[]"]);
  for (const [preset, value] of [
    ["2027-03-01T10:00:00Z/2027-03-01T14:00:05Z", "2027-03-01T10:00:00Z/2027-03-01T14:00:05Z"],
    ["2027-03-01T12:00:00+01:00/2027-03-01T13:00:00Z", "2027-03-01T11:00:00Z/2027-03-01T13:00:00Z"],
    ["2027-02-27/2027-03-05T22:00:00Z", "2027-02-27T11:00:00Z/2027-03-01T18:00:00Z"],
  ]) {
    await ui.patch(
      (to) => server.get("[data-part=preset-trigger]").setAttribute("data-value", to),
      preset,
    );
    await ui.click("Open the calendar");
    await ui.click("First week of July");
    await expect.poll(ends).toEqual(value.split("/"));
    await expect(ui.role("dialog")).toBeHidden();
    await expect(ui.button("Open the calendar")).toBeFocused();
  }
});

test("an inline calendar speaks its locale, and toggles several dates", async ({ ui }) => {
  await ui.example("date-picker", "inline");
  await expect(ui.button("maio de 2026")).toBeVisible();
  await ui.click(/, 4 de maio/);
  await ui.click(/, 20 de maio/);
  await expect
    .poll(async () => (await ui.received("days_changed")).at(-1)?.value)
    .toEqual(["2026-05-15", "2026-05-20"]);
});

test("a server's date outside the bounds is shown and submitted as it is", async ({ ui }) => {
  await ui.example("date-picker", "form", { value: "2020-01-02" });
  await ui.role("textbox").focus();
  await expect(ui.role("textbox")).toHaveValue("01/02/2020");
  await submitted(ui).toHaveValue("2020-01-02");
});

test("week numbers are ISO's, whichever day starts the week, and only beside days", async ({
  ui,
}) => {
  await ui.example("date-picker", "weeks");
  for (const locale of ["en-US", "de-DE"]) {
    await ui.setOptions("delivery", { locale, "week-label": `${locale} %{number}` });
    await ui.command("delivery", "set_focused_value", { value: "2026-01-14" });
    await expect(ui.role("rowheader")).toHaveText(["1", "2", "3", "4", "5"]);
    await expect(ui.role("rowheader", `${locale} 3`)).toBeVisible();
    await ui.command("delivery", "set_focused_value", { value: "2027-01-14" });
    await expect(ui.role("rowheader").first()).toHaveText("53");
    await expect(ui.role("rowheader").nth(1)).toHaveText("1");
  }
  await ui.click("Januar 2027");
  await expect(ui.get("th:visible")).toHaveCount(0);
  await ui.click("März 2027");
  await expect(ui.role("rowheader").first()).toHaveText("9");
});

test("a patch can add the week numbers", async ({ ui }) => {
  await ui.example("date-picker", "inline");
  await expect(ui.role("gridcell").first()).toBeVisible();
  await ui.patch(async () => {
    const weeks = document.createElement("template");
    weeks.innerHTML = await server.example("date-picker", "weeks");
    server.get("[phx-update]").replaceWith(weeks.content.querySelector("[phx-update]"));
  });
  await expect(ui.role("rowheader")).toContainText(["18", "19", "20", "21", "22"]);
});

test("default-open shows the calendar once", async ({ ui }) => {
  await ui.example("date-picker", "form", { "default-open": true });
  await expect(ui.button(/March 12, 2026/)).toBeInViewport();
  await ui.click(/March 13, 2026/);
  await expect.poll(() => ui.received("validate")).toEqual([{ "task[due_on]": "2026-03-13" }]);
  await ui.patch();
  await expect(ui.role("dialog")).toBeHidden();
});

test("the keyboard keeps its place on an arrow that has reached the last month", async ({ ui }) => {
  await ui.example("date-picker", "form", { max: "2026-04-20" });
  await ui.click("Open the calendar");
  await ui.rest();
  await ui.press("Shift+Tab", "Enter", "Enter");
  await expect(ui.button("Next")).toBeDisabled();
  await expect(ui.button("Next")).toBeFocused();
  await expect(ui.get("[data-part=view-trigger]")).toHaveText("April 2026");
  await ui.press("Escape");
  await expect(ui.role("dialog")).toBeHidden();
  await expect(ui.get("[data-component=date-picker] :focus")).toBeVisible();
});

test("a date with no year is in this one", async ({ ui }) => {
  await ui.example("date-picker", "form", { min: null, "unavailable-weekdays": [] });
  for (const [text, day] of [
    ["02/28", "02-28"],
    ["Apr 7", "04-07"],
  ]) {
    await ui.role("textbox").fill(text);
    await ui.press("Tab");
    await submitted(ui).toHaveValue(`${new Date().getFullYear()}-${day}`);
  }
});

test("a datetime goes back as it came, and keeps its time on another day", async ({ ui }) => {
  for (const [value, zone, shown, moved] of [
    ["2027-03-01T22:30:00Z", "Asia/Tokyo", "03/02/2027", "2027-06-14T22:30:00Z"],
    [
      "2027-03-01T14:00:00.123456Z",
      "America/New_York",
      "03/01/2027",
      "2027-06-15T13:00:00.123456Z",
    ],
    ["2027-03-01T22:30:00+01:00", null, "03/01/2027", "2027-06-15T22:30:00+01:00"],
    ["2027-03-01T22:30:00", "Asia/Tokyo", "03/01/2027", "2027-06-15T22:30:00"],
  ]) {
    await ui.example("date-picker", "form", { value, "time-zone": zone });
    await ui.press("Tab", "Tab");
    await expect(ui.role("textbox")).toHaveValue(shown);
    await submitted(ui).toHaveValue(value);
    await ui.role("textbox").fill("");
    await ui.press("Tab");
    await ui.role("textbox").fill("6/15/2027");
    await ui.press("Tab");
    await submitted(ui).toHaveValue(moved);
  }
});

test("another time zone or language changes only what shows", async ({ ui }) => {
  await ui.example("date-picker", "form", { value: "2027-03-01T22:30:00Z" });
  await ui.role("textbox").click();
  await ui.setOptions("task_due_on", { "time-zone": "Asia/Tokyo", locale: "en-GB" });
  await expect(ui.role("textbox")).toHaveValue("02/03/2027");
  await submitted(ui).toHaveValue("2027-03-01T22:30:00Z");
  await ui.role("textbox").fill("05/04/2027");
  await ui.setOptions("task_due_on", { locale: "en-US" });
  await ui.press("Tab");
  await expect(ui.role("textbox")).toHaveValue("04/05/2027");
});

test("a range keeps an end that is typed first, and half of one blocks the submit", async ({
  ui,
}) => {
  await ui.example("date-picker", "range");
  await ui.role("textbox", "End date").fill("06/15/2027");
  await ui.press("Shift+Tab");
  await expect(ui.get("[data-part=hint]:visible")).toHaveCount(0);
  await ui.page.mouse.click(900, 600);
  await expect(ui.get("[data-part=hint]:visible")).toHaveText("Enter both dates.");
  await expect(ui.role("textbox", "Stay")).toHaveJSProperty("validity.valid", false);
  await ui.role("textbox", "Stay").fill("06/10/2027");
  await ui.press("Tab");
  await expect
    .poll(() => ui.received("stay_changed"))
    .toEqual([{ "nights[]": ["2027-06-10", "2027-06-15"] }]);
});

test("the end of a range that is not edited stays as it came", async ({ ui }) => {
  const value = ["2020-01-02T09:00:00Z", "2027-06-15T17:00:00Z"];
  await ui.example("date-picker", "range", { value, min: "2026-01-01" });
  await ui.role("textbox", "End date").fill("06/20/2027");
  await ui.press("Tab");
  await expect
    .poll(() => ui.received("stay_changed"))
    .toEqual([{ "nights[]": [value[0], "2027-06-20T17:00:00Z"] }]);
});

test("the message names the cause, and a reset takes the refused text away", async ({ ui }) => {
  const limits = { min: "2027-01-01", max: "2027-12-31", unavailable: ["2027-05-05"] };
  await ui.example("date-picker", "range", limits);
  const input = ui.role("textbox", "End date");
  for (const [text, message] of [
    ["1/1/2020", "Enter 01/01/2027 or later."],
    ["1/1/2030", "Enter 12/31/2027 or earlier."],
    ["5/5/2027", "This date is not available."],
    ["2/31/2027", "Enter a valid date."],
    ["Mon 5/6/2027", "This date falls on another weekday."],
  ]) {
    await input.fill(text);
    await ui.press("Tab");
    await expect(ui.get("[data-part=hint]:visible")).toHaveText(message);
    await expect(input).toHaveJSProperty("validationMessage", message);
  }
  await ui.get("form").evaluate((form) => form.reset());
  await expect(input).toHaveValue("");
  await expect(ui.get("[data-part=hint]:visible")).toHaveCount(0);
});

test("a typed time is read on the zone's clocks, or is an error", async ({ ui }) => {
  await ui.example("date-picker", "time");
  const input = ui.role("textbox", "Call");
  await expect(input).toHaveValue(/^03\/27\/2026 02:30\sPM$/);
  await expect(ui.get("[data-part=zone]")).toHaveText("GMT+1");
  for (const [locale, text, result] of [
    ["en-US", "3/30/2026", "2026-03-30T12:30:00Z"],
    ["en-US", "Apr 7, 2026 12am", "2026-04-06T22:00:00Z"],
    ["en-US", "4/7/2026, 9:05 p.m.", "2026-04-07T19:05:00Z"],
    ["de", "8.4.2026 14:30 Uhr", "2026-04-08T12:30:00Z"],
    ["fi", "9.4.2026 14.30", "2026-04-09T12:30:00Z"],
    ["fr-CA", "2026-04-10 14 h 30", "2026-04-10T12:30:00Z"],
    ["zh-TW", "2026/04/11 下午02:30", "2026-04-11T12:30:00Z"],
    ["ar", "12/04/2026 ٠٢:٣٠ م", "2026-04-12T12:30:00Z"],
    ["en-GB", "13/4/2026 930", "2026-04-13T07:30:00Z"],
    ["en-GB", "25/10/2026 2:30", "2026-10-25T00:30:00Z"],
    ["en-US", "2027-04-03T14:30", "2027-04-03T12:30:00Z"],
    ["en-US", "2027-04-03 14:30:00Z", "2027-04-03T14:30:00Z"],
    ["en-US", "2027-04-03T14:75", "Enter a valid time."],
    ["en-US", "4/3/2027 2pm CST", "This time zone is not clear. Enter an offset, such as +02:00."],
    ["en-GB", "29/3/2026 2:30", "The clocks skip this time on that day."],
    ["en-GB", "30/3/2026 25:00", "Enter a valid time."],
    ["en-GB", "14:30", "Enter a valid date."],
  ]) {
    await ui.setOptions("call_at", { locale });
    await input.fill(text);
    await input.blur();
    const isTaken = result.endsWith("Z");
    await submitted(ui).toHaveValue(isTaken ? result : "");
    await expect(ui.get("[data-part=hint]:visible")).toHaveText(isTaken ? [] : [result]);
  }
});

test("the calendar keeps the time across a change of clocks, and lists an hour twice", async ({
  ui,
}) => {
  const value = "2026-10-24T00:30:15.123456Z";
  await ui.example("date-picker", "time", { value, locale: "en-GB", min: "2026-10-23T10:00:20Z" });
  await ui.click("Open the calendar");
  await ui.click(/24 October/);
  await submitted(ui).toHaveValue(value);
  await ui.click(/26 October/);
  await submitted(ui).toHaveValue("2026-10-26T01:30:00Z");
  await ui.click(/25 October/);
  await expect(ui.role("option")).toHaveCount(100);
  await ui.role("combobox", "Time").selectOption("02:45 CEST");
  await submitted(ui).toHaveValue("2026-10-25T00:45:00Z");
  await ui.role("combobox", "Time").selectOption("02:45 CET");
  await submitted(ui).toHaveValue("2026-10-25T01:45:00Z");
  await expect(ui.role("textbox")).toHaveValue("25/10/2026 02:45 UTC+01:00");
  await ui.click(/23 October/);
  await expect(ui.role("textbox")).toHaveValue("23/10/2026 12:01");
  await ui.setOptions("call_at", { "time-zone": null });
  await submitted(ui).toHaveValue("2026-10-23T10:01:00Z");
  const local = () => new Date("2026-10-23T10:01Z").toLocaleString("en-GB").slice(0, 17);
  await expect(ui.role("textbox")).toHaveValue((await ui.page.evaluate(local)).replace(",", ""));
});

test("each end of a range in two fields has its name, and the end may not come first", async ({
  ui,
}) => {
  await ui.example("date-picker", "fields");
  const changes = async () =>
    (await ui.events()).map(({ target, payload }) => [
      target,
      payload["shift[from]"],
      payload["shift[until]"],
    ]);
  const end = ui.role("textbox", "End date");
  await end.fill("7/5/2026");
  await ui.page.mouse.click(900, 600);
  await expect(ui.get("[data-part=hint]:visible")).toHaveText(/^Enter 07\/06\/2026 09:00\sAM or/);
  await expect(end).toHaveJSProperty("validity.valid", false);
  await ui.click("Open the calendar");
  await ui.click(/July 13, 2026/);
  await ui.click(/July 14, 2026/);
  await ui.press("Escape");
  await ui.role("textbox", "Shift").fill("");
  await ui.press("Tab");
  await expect.poll(changes).toEqual([
    ["shift[until]", "2026-07-06T09:00:00", "2026-07-05T17:00:00"],
    ["shift[from]", "2026-07-13T09:00:00", "2026-07-14T17:00:00"],
    ["shift[from]", "", "2026-07-14T17:00:00"],
  ]);
  await expect(end).toHaveJSProperty("validity.valid", true);
});
