import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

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
