import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("popover", { basic: [(ui) => ui.click("Dimensions"), (ui) => ui.type("120")] });

test("a popover takes the focus, and returns it on Escape or from its close button", async ({
  ui,
}) => {
  await ui.example("popover", "basic");
  await ui.press("Tab", "Enter");
  await expect(ui.role("dialog", "Layer size")).toHaveAccessibleDescription(/height follows/);
  await expect(ui.role("textbox")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.button("Dimensions")).toBeFocused();
  await ui.command("dimensions", "open");
  await ui.click("Apply");
  await expect(ui.button("Dimensions")).toBeFocused();
  expect(await ui.received("apply")).toHaveLength(1);
  expect(await ui.received("closed")).toHaveLength(2);
});

test("a popover with no room flips, and one with no title is named by its trigger", async ({
  ui,
}) => {
  await ui.example("popover", "sides");
  await ui.click("Top");
  await expect(ui.role("dialog", "Top")).toHaveAttribute("data-side", "bottom");
  await expect(ui.role("dialog", "Top")).toBeInViewport({ ratio: 1 });
});

test("a modal popover traps the focus", async ({ ui }) => {
  await ui.example("popover", "basic", { modal: true });
  await ui.click("Dimensions");
  await expect(ui.role("textbox")).toBeFocused();
  await ui.press("Tab", "Tab");
  await expect(ui.role("textbox")).toBeFocused();
});
