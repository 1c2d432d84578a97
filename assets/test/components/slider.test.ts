import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const thumb = (ui: Ui, name: string) => ui.role("slider", name);

contract("slider", {
  form: [
    (ui) => thumb(ui, "Volume").click(),
    (ui) => ui.press("ArrowRight", "PageUp"),
    (ui) => ui.press("Tab", "ArrowLeft"),
  ],
});

test("the thumbs stay where they are when it wakes", async ({ ui }) => {
  for (const [example, name] of [
    ["form", "Maximum"],
    ["vertical", "Bass"],
  ]) {
    await ui.example("slider", example);
    const asleep = await thumb(ui, name).boundingBox();
    await thumb(ui, name).focus();
    await ui.rest();
    const { x, y } = await thumb(ui, name).boundingBox();
    expect(Math.hypot(x - asleep.x, y - asleep.y)).toBeLessThan(0.5);
  }
});

test("a drag gives one event and one phx-change, at its end, whatever is patched", async ({
  ui,
}) => {
  await ui.example("slider", "form");
  const track = await ui.get("#filter_volume [data-part=track]").boundingBox();
  await thumb(ui, "Volume").hover();
  await ui.page.mouse.down();
  await ui.page.mouse.move(track.x + 20, track.y, { steps: 3 });
  await ui.patch();
  await ui.page.mouse.move(track.x + track.width + 20, track.y, { steps: 3 });
  await expect(ui.get("#filter_volume [data-part=value-text]")).toHaveText("100");
  expect(await ui.events()).toEqual([]);
  await ui.page.mouse.up();
  await expect.poll(() => ui.received("validate")).toMatchObject([{ "filter[volume]": "100" }]);
  await expect.poll(() => ui.received("volume_set")).toMatchObject([{ value: 100 }]);
});

test("every key moves it, and the thumbs of a range keep apart", async ({ ui }) => {
  await ui.example("slider", "form");
  await ui.press("Tab", "ArrowUp", "ArrowLeft", "Shift+ArrowDown", "PageUp", "Home", "Home");
  await expect
    .poll(async () => (await ui.received("volume_set")).map(({ value }) => value))
    .toEqual([41, 40, 30, 40, 0]);
  await ui.rest();
  await ui.press("Tab", "End");
  await expect(thumb(ui, "Minimum")).toHaveAttribute("aria-valuetext", "$250");
  await expect
    .poll(async () => (await ui.received("validate")).at(-1)["filter[price][]"])
    .toEqual(["250", "300"]);
});

test("it takes commands, and decimal steps stay exact", async ({ ui }) => {
  await ui.example("slider", "marks");
  await ui.command("balance", "set_value", { value: 0.2 });
  await ui.command("balance", "increment");
  await expect(ui.get("#balance [data-field]")).toHaveValue("0.3");
  await ui.command("balance", "set_thumb_percent", { percent: 0 });
  await expect(thumb(ui, "Balance")).toHaveAttribute("aria-valuenow", "-1");
});

test("a thumb that has not moved keeps its number, off the steps or the track", async ({ ui }) => {
  for (const [start, shown] of [
    ["12.50", "$12.5"],
    ["12.000000000000000000001", "$12.000000000000000000001"],
    ["-5", "$-5"],
  ]) {
    await ui.example("slider", "form");
    await ui.setOptions("filter_price", { value: [start, "303"] });
    await ui.press("Tab", "Tab", "Tab", "ArrowRight");
    await expect(thumb(ui, "Minimum")).toHaveAttribute("aria-valuetext", shown);
    await expect
      .poll(() => ui.received("validate"))
      .toMatchObject([{ "filter[price][]": [start, "310"] }]);
  }
});
