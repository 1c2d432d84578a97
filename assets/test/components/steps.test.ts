import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const step = (ui: Ui, name: string) => ui.role("group", name);

contract("steps", { vertical: [(ui) => ui.click("Continue")] });

test("a step that is not valid holds the user back, and the step goes into the URL", async ({
  ui,
}) => {
  await ui.example("steps", "form");
  await ui.click("Terms");
  await expect(ui.role("textbox", "Name")).toBeFocused();

  await ui.type("Ada");
  await ui.press("Enter");
  await expect(step(ui, "Address")).toBeFocused();
  await expect(ui.page).toHaveURL(/\?step=address$/);
  expect(await ui.received("create")).toEqual([]);

  await ui.page.evaluate(() => {
    server.onEvent = () => server.get("[data-fields]").setAttribute("data-invalid", "");
  });
  await ui.mapEvents("setup", "step-invalid");
  await ui.click("Continue");
  await expect
    .poll(() => ui.received("step-invalid"))
    .toMatchObject([{ step: 1, value: "address" }]);
  await expect(step(ui, "Address")).toBeVisible();

  await ui.command("setup", "set_value", { value: "terms" });
  await expect(ui.button("Create team")).toBeVisible();
  await ui.click("Back");
  await ui.click("Back");
  await expect(ui.role("textbox", "Name")).toHaveValue("Ada");
});
