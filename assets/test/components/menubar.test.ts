import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const title = (ui: Ui, name: string) => ui.role("menuitem", name);

contract("menubar", { basic: [(ui) => title(ui, "View").click()] });

test("the bar is one tab stop, and arrows and the pointer go from menu to menu", async ({ ui }) => {
  await ui.example("menubar", "basic");
  await ui.press("Tab", "End");
  await expect(title(ui, "Help")).toBeFocused();
  await ui.patch();
  await expect(ui.get("[role=menubar] [role=menuitem][tabindex='0']")).toHaveText(["Help"]);

  for (const [key, menus] of [
    ["ArrowRight", 0],
    ["ArrowDown", 1],
    ["ArrowDown", 1],
    ["ArrowRight", 2],
    ["ArrowLeft", 1],
  ]) {
    await ui.press(key);
    await ui.rest();
    await expect(ui.role("menu")).toHaveCount(menus);
  }
  await ui.press("ArrowUp", "ArrowRight");
  await expect(ui.role("menu", "View")).toBeFocused();
  await expect(ui.role("menu")).toHaveCount(1);

  await title(ui, "File").hover();
  await title(ui, "New Ctrl+N").click();
  await expect.poll(() => ui.received("chosen")).toMatchObject([{ value: "new" }]);
  await expect(ui.role("menu")).toHaveCount(0);
});
