import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

contract("floating-panel", {
  basic: [(ui) => ui.click("Notes"), (ui) => ui.press("Shift+ArrowRight", "Alt+ArrowDown")],
});

const box = (ui: Ui, name = "Notes") => ui.role("dialog", name).boundingBox();

async function drag(ui: Ui, x: number, y: number, by: number) {
  await ui.page.mouse.move(x, y);
  await ui.page.mouse.down();
  for (const share of [0.25, 0.5, 1]) {
    await ui.page.mouse.move(x + by * share, y + by * share);
    await ui.patch();
  }
  await ui.page.mouse.up();
}

test("a panel is dragged and resized while patches arrive, and opens again as it was", async ({
  ui,
}) => {
  await ui.example("floating-panel", "basic");
  await ui.click("Notes");
  await expect.poll(() => box(ui)).toEqual({ x: 340, y: 230, width: 320, height: 240 });
  await drag(ui, 420, 250, 80);
  await drag(ui, 739, 549, 40);
  const rect = { x: 420, y: 310, width: 360, height: 280 };
  await expect.poll(() => box(ui)).toEqual(rect);
  await expect.poll(ui.events.bind(ui)).toMatchObject([
    { event: "moved", payload: { position: { x: 420, y: 310 } } },
    { event: "resized", payload: { size: { width: 360, height: 280 } } },
  ]);
  await ui.click("Maximize");
  await expect.poll(() => box(ui)).toEqual({ x: 0, y: 0, width: 1000, height: 700 });
  await ui.click("Close");
  await expect(ui.button("Notes")).toBeFocused();
  await ui.click("Notes");
  await expect.poll(() => box(ui)).toEqual(rect);
});

test("the server moves a panel, a click brings it to the front, and Escape closes that one", async ({
  ui,
}) => {
  await ui.example("floating-panel", "basic");
  await ui.click("Notes");
  await ui.click("Preview");
  await ui.setOptions("notes", { position: { x: 100, y: 300 } });
  await ui.command("preview", "set_position", { x: 300, y: 400 });
  const top = () =>
    ui.page.evaluate(() => document.elementFromPoint(350, 500).closest("[data-component]")?.id);
  await expect.poll(top).toBe("preview");
  await ui.page.mouse.click(200, 320);
  await expect.poll(top).toBe("notes");
  await ui.press("Escape");
  await expect(ui.role("dialog")).toHaveText([/Preview/]);
  await ui.command("preview", "set_size", { width: "wide" });
  await ui.expectError(/numbers width and height/);
});
