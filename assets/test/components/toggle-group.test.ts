import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("toggle-group", {
  form: [
    (ui) => ui.role("radio", "Start").click(),
    (ui) => ui.click("Italic"),
    (ui) => ui.press("ArrowLeft"),
  ],
});

test("each group is one tab stop, at its pressed item, and the arrows move within", async ({
  ui,
}) => {
  await ui.example("toggle-group", "form");
  for (const [key, item] of [
    ["Tab", ui.role("radio", "Center")],
    ["End", ui.role("radio", "End")],
    ["ArrowRight", ui.role("radio", "Start")],
    ["Tab", ui.button("Bold")],
    ["ArrowLeft", ui.button("Italic")],
    ["Shift+Tab", ui.role("radio", "Center")],
  ]) {
    await ui.press(key);
    await expect(item).toBeFocused();
  }
  await ui.press("Space");
  await expect.poll(() => ui.received("aligned")).toMatchObject([{ value: null }]);
});

test("the arrows follow a right-to-left page", async ({ ui }) => {
  await ui.example("toggle-group", "form", { dir: "rtl" });
  await ui.press("Tab", "ArrowLeft");
  await expect(ui.role("radio", "End")).toBeFocused();
});

test("one that is not deselectable keeps its item, but takes commands", async ({ ui }) => {
  await ui.example("toggle-group", "vertical");
  await ui.role("radio", "Week").click();
  await ui.press("ArrowDown");
  await expect(ui.role("radio", "Month")).toBeFocused();
  await expect(ui.role("radio", "Week")).toBeChecked();
  await ui.command("period", "set_value", { value: "Day" });
  await expect(ui.role("radio", "Day")).toBeChecked();
});
