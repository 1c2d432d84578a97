import { contract } from "../support/contract";
import { touch } from "../support/touch";
import { expect, test, Ui } from "../support/ui";

const AREA = "[data-part=context-trigger]";

contract("context-menu", {
  basic: [(ui) => ui.get(AREA).click({ button: "right" }), (ui) => ui.press("ArrowDown")],
});

test("a context menu opens at the pointer, hears its submenus, and returns the focus", async ({
  ui,
}) => {
  await ui.example("context-menu", "basic");
  const area = await ui.get(AREA).boundingBox();
  await ui.page.mouse.click(area.x + 100, area.y + 50, { button: "right" });
  await expect(ui.role("menu", "File")).toBeFocused();
  await expect
    .poll(async () => (await ui.role("menu").boundingBox()).x)
    .toBeCloseTo(area.x + 100, -1);
  await ui.press("e", "Enter");
  await expect(ui.role("menu", "Export")).toBeFocused();
  await ui.press("ArrowDown", "Enter");
  await expect
    .poll(() => ui.received("chose"))
    .toMatchObject([{ value: "csv", componentId: "file" }]);
  await expect(ui.get(AREA)).toBeFocused();
});

test("a long press opens a context menu, which stays when the finger lifts", async () => {
  const ui = await Ui.open({ hasTouch: true });
  await ui.example("context-menu", "basic");
  const finger = await touch(ui, ui.get(AREA));
  await finger.slide(3);
  await expect(ui.role("menu", "File")).toBeVisible();
  await finger.lift();
  await ui.rest();
  await expect(ui.role("menu", "File")).toBeVisible();
  await expect(ui.role("menu", "File")).toBeFocused();
  await ui.close();
});

test("one context menu serves several areas, and reports how it is closed", async ({ ui }) => {
  await ui.example("context-menu", "triggers");
  await ui.mapEvents("photos", "trigger-value-changed", "escape-key-down", "interact-outside");
  const openOn = async (name: string) => {
    const { x, y } = await ui.page.getByText(name).boundingBox();
    await ui.page.mouse.click(x + 20, y + 20, { button: "right" });
    await expect(ui.role("menu")).toBeFocused();
    await expect.poll(async () => (await ui.role("menu").boundingBox()).x).toBeCloseTo(x + 20, -1);
    await ui.rest();
  };
  await openOn("dawn.jpg");
  await openOn("dusk.jpg");
  await ui.press("Escape");
  await expect(ui.page.getByText("dusk.jpg")).toBeFocused();
  await openOn("dawn.jpg");
  await ui.page.mouse.click(900, 600);
  await expect(ui.role("menu")).toBeHidden();
  await ui.command("photos", "set_trigger_value", { value: "dusk.jpg" });
  await expect
    .poll(async () => (await ui.events()).map(({ event, payload }) => payload.value ?? event))
    .toEqual([
      "dawn.jpg",
      "dusk.jpg",
      "interact-outside",
      "escape-key-down",
      "dawn.jpg",
      "interact-outside",
      "dusk.jpg",
    ]);
});

test("a tap or a swipe opens no context menu", async () => {
  const ui = await Ui.open({ hasTouch: true });
  await ui.example("context-menu", "basic");
  await ui.page.clock.install();
  await ui.get(AREA).tap();
  await ui.page.clock.runFor(1000);
  const finger = await touch(ui, ui.get(AREA));
  await finger.slide(40);
  await ui.rest();
  await ui.page.clock.runFor(1000);
  await expect(ui.get(AREA)).toHaveAttribute("data-state", "closed");
  await ui.close();
});

test("a context menu stays in the window when a patch makes it wider", async ({ ui }) => {
  await ui.example("context-menu", "basic");
  await ui.get(AREA).click({ button: "right" });
  await expect(ui.role("menu", "File")).toBeFocused();
  await ui.patch(() => server.get("[data-value=delete]").append(" for good".repeat(10)));
  await expect(ui.role("menu", "File")).toBeInViewport({ ratio: 1 });
});
