import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("toast", {
  basic: [(ui) => ui.click("Over a dialog"), (ui) => ui.button("Archive").press("Enter")],
});

test("a toast over a modal is announced, works by pointer and key, and leaves the modal open", async ({
  ui,
}) => {
  await ui.example("toast", "basic");
  await ui.click("Over a dialog");
  await ui.click("Archive");
  await expect(ui.role("region", "Notifications").getByRole("status")).toContainText("Archived");
  await ui.click("Undo");
  await expect(ui.role("status")).toHaveCount(0);
  await expect(ui.button("Archive")).toBeFocused();

  await ui.press("Enter", "Tab", "Tab");
  await expect(ui.button("Undo")).toBeFocused();
  await ui.press("Tab", "Tab");
  await expect(ui.button("Archive")).toBeFocused();
  await ui.press("Alt+t");
  await expect(ui.role("status")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.button("Archive")).toBeFocused();
  await expect(ui.role("dialog")).toBeVisible();
  await expect
    .poll(() => ui.received("dismissed"))
    .toMatchObject([{ reason: "action" }, { reason: "escape" }]);
  expect(await ui.received("undo")).toMatchObject([{ id: "archived" }]);
});

test("a toast's text stays text, and it is changed and dismissed by id", async ({ ui }) => {
  await ui.example("toast", "basic");
  const action = { label: "<b>Go</b>", handler: "go" };
  await ui.command("toaster", "add", {
    id: 'a "b"',
    type: "loading",
    title: "<img src=x>",
    action,
  });
  await expect(ui.role("status")).toContainText("<img src=x>");
  await expect(ui.button("<b>Go</b>")).toBeVisible();
  await ui.command("toaster", "update", { id: 'a "b"', type: "error", title: "Failed" });
  await expect(ui.role("alert")).toContainText("Failed");
  await ui.command("toaster", "dismiss", { id: 'a "b"' });
  await expect(ui.get("#toaster [data-part=item]")).toHaveCount(0);
  await ui.command("toaster", "add", { title: "x", type: "loud" });
  await ui.expectError(/"loud" is not a toast's type/);
});

test("older toasts wait for their turn, and time stands still under the pointer", async ({
  ui,
}) => {
  await ui.example("toast", "basic", { visibleToasts: 1 });
  await ui.command("toaster", "add", { id: "old", title: "Old", duration: "infinity" });
  await ui.command("toaster", "add", { id: "new", title: "New", duration: "infinity" });
  await expect(ui.role("status")).toHaveText([/New/]);
  await ui.role("status").hover();
  await ui.command("toaster", "update", { id: "new", duration: 1 });
  await ui.rest();
  await expect(ui.role("status")).toHaveText([/New/]);
  await ui.page.mouse.move(0, 0);
  await expect(ui.role("status")).toHaveText([/Old/]);
  await expect
    .poll(() => ui.received("dismissed"))
    .toMatchObject([{ id: "new", reason: "timeout" }]);
});
