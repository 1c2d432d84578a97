import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("alert-dialog", { basic: [(ui) => ui.click("Delete project")] });

test("an alert dialog starts on Cancel, ignores a click outside, and closes on its action", async ({
  ui,
}) => {
  await ui.example("alert-dialog", "basic");
  await ui.click("Delete project");
  await expect(ui.button("Cancel")).toBeFocused();
  await ui.rest();
  await ui.page.mouse.click(5, 600);
  await ui.rest();
  await expect(ui.role("alertdialog", "Delete this project?")).toBeVisible();
  await ui.click("Delete");
  await expect(ui.button("Delete project")).toBeFocused();
  expect(await ui.received("delete")).toHaveLength(1);
});
