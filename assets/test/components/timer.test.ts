import { contract } from "../support/contract";
import { expect, test, Ui } from "../support/ui";

contract(
  "timer",
  { countdown: [(ui) => ui.click("Start"), (ui) => ui.click("Pause")] },
  { ignore: "[data-part=item]" },
);

test("it follows the clock through a sleep, a pause and a patch, and pushes no ticks", async () => {
  const ui = await Ui.open();
  await ui.page.clock.install();
  await ui.example("timer", "countdown");
  await ui.page.clock.pauseAt(Date.now() + 60_000);
  const shows = (time) => expect(ui.get("[data-part=item-value]")).toHaveText(time.split(":"));

  await ui.press("Tab", "Enter");
  await expect(ui.button("Pause")).toBeFocused();
  await ui.page.clock.fastForward(61_500);
  await shows("01:59");
  await ui.press("Enter");
  await ui.page.clock.fastForward(600_000);
  await ui.patch();
  await ui.press("Enter");
  await ui.page.clock.runFor(600);
  await shows("01:58");
  await ui.page.clock.fastForward(118_000);
  await shows("00:00");
  await expect.poll(() => ui.events()).toMatchObject([{ event: "tea_ready" }]);
  await ui.close();
});

test("it counts down to a moment, and a past one completes at once", async ({ ui }) => {
  await ui.example("timer", "moment", {
    to: new Date(Date.now() + 2.5 * 86_400_000).toISOString(),
  });
  await expect(ui.get("[data-part=item-value]").first()).toHaveText("02");
  await ui.mapEvents("launch", "complete");
  await ui.setOptions("launch", { to: "2001-01-01T00:00:00Z" });
  await expect.poll(() => ui.received("complete")).toHaveLength(1);
});

test("a stopwatch ticks to the server when asked, and stops at its target", async ({ ui }) => {
  await ui.example("timer", "stopwatch", { "auto-start": false, interval: 50, "target-ms": 400 });
  await ui.mapEvents("visit", "tick", "complete");
  await ui.command("visit", "start");
  await expect.poll(() => ui.received("complete")).toHaveLength(1);
  expect((await ui.received("tick")).length).toBeGreaterThan(0);
});
