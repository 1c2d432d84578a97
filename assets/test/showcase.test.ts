import { expectAccessible } from "./support/contract";
import { expect, test, Ui } from "./support/ui";

test("the exported showcase gives its tour once, and is accessible", async ({ ui }) => {
  await ui.page.goto("/");
  await expect(ui.role("alertdialog", "Welcome to SaladUI")).toBeFocused();
  await ui.click("Show me around");
  for (const title of ["Go anywhere", "Work on an order", "See the parts"]) {
    await expect(ui.role("alertdialog", title)).toBeInViewport({ ratio: 1 });
    await ui
      .role("alertdialog", title)
      .getByRole("button", { name: /Next|Done/ })
      .click();
  }
  await expect(ui.role("alertdialog")).toBeHidden();

  await ui.page.reload();
  await ui.rest();
  await expect(ui.role("alertdialog")).toBeHidden();
  await expectAccessible(ui, "html");
});

test("with no server, the showcase opens a row's dialogs and says that nothing is saved", async ({
  ui,
}) => {
  await ui.page.goto("/");
  await ui.click("Skip");
  await ui.click("Actions for order 1129");
  await ui.role("menuitem", "Edit").click();
  await expect(ui.role("textbox", "Customer")).toHaveValue("Leo Tanaka");
  await ui.rest();
  await expectAccessible(ui, "#editor-1129");
  await ui.click("Save");
  await expect(ui.get("#toaster")).toContainText("Edits are not saved");
  await expect(ui.button("Actions for order 1129")).toBeFocused();

  await ui.press("ControlOrMeta+k");
  await ui.role("combobox", "Search").fill("pin input");
  await ui.press("Enter");
  await expect(ui.role("heading", "Pin input")).toBeVisible();
});

test("on a phone, the showcase fits, and the sidebar makes way for the tour", async () => {
  const ui = await Ui.open({ viewport: { width: 375, height: 700 } });
  await ui.page.goto("/");
  await ui.click("Skip");
  expect(await ui.get("html").evaluate((el) => el.scrollWidth)).toBe(375);
  await ui.click("Toggle the sidebar");
  await ui.click("Take the tour");
  await expect(ui.get("#take-tour")).toBeHidden();
  await expect(ui.role("alertdialog", "Welcome to SaladUI")).toBeFocused();
  await ui.click("Show me around");
  await expect(ui.role("alertdialog", "Go anywhere")).toBeInViewport({ ratio: 1 });
  await ui.close();
});
