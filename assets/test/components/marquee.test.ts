import { contract } from "../support/contract";
import { expect, test, Ui } from "../support/ui";

contract("marquee", { basic: [(ui) => ui.role("region").hover()] });

const motion = (ui) =>
  ui.get("[data-part=viewport]").evaluate((el) => {
    const [{ playState, currentTime } = {}] = el.getAnimations();
    return { playState, currentTime };
  });

test("its copies fill the box, follow a patch and repeat no id, and it keeps its place", async ({
  ui,
}) => {
  await ui.animateAt(1);
  await ui.example("marquee", "basic");
  await expect.poll(async () => (await motion(ui)).currentTime).toBeGreaterThan(50);
  await ui.role("region").hover();
  await ui.rest();
  const before = await motion(ui);
  expect(before.playState).toBe("paused");

  await ui.patch(() => {
    server.get("#Cress span").textContent = "Kale";
    server.view.prepend(document.createElement("ins"));
  });
  await expect.poll(() => ui.page.getByText("Kale").count()).toBeGreaterThan(2);
  await expect(ui.get("[id=Cress]")).toHaveCount(1);
  expect(await motion(ui)).toEqual(before);
});

test("it reports its loops and its end, and restarts on a command", async ({ ui }) => {
  await ui.animateAt(1);
  await ui.example("marquee", "vertical", { speed: 500, "loop-count": 2, paused: true });
  await ui.mapEvents("news", "loop-complete", "complete");
  for (const [command, count] of [
    ["resume", 1],
    ["restart", 2],
  ]) {
    await ui.command("news", command);
    await expect.poll(() => ui.received("complete")).toHaveLength(count);
  }
  expect((await ui.received("loop-complete")).length).toBeGreaterThan(0);
});

test("it stands still for a user who prefers that", async () => {
  const ui = await Ui.open({ reducedMotion: "reduce" });
  await ui.example("marquee", "basic");
  await ui.rest();
  expect((await motion(ui)).playState).toBeUndefined();
  await ui.close();
});
