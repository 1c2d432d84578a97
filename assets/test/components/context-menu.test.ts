import { contract } from "../support/contract";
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
  const area = await ui.get(AREA).boundingBox();
  const devtools = await ui.page.context().newCDPSession(ui.page);
  const touchPoints = [{ x: area.x + 100, y: area.y + 50 }];
  await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints });
  await expect(ui.role("menu", "File")).toBeVisible();
  await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await ui.rest();
  await expect(ui.role("menu", "File")).toBeVisible();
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
