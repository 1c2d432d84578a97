import { contract } from "./support/contract";
import { expect, test } from "./support/ui";

contract("headless", { accordion: [(ui) => ui.click("Version 2.0")] });
contract("zag-machine", { steps: [(ui) => ui.click("Next")] });
contract("subclass", { confirm: [(ui) => ui.click("Delete draft")] });

test("a machine that we do not ship has events, commands and a value", async ({ ui }) => {
  await ui.example("zag-machine", "steps");
  await ui.click("Next");
  await expect(ui.role("tabpanel", "Payment")).toBeVisible();
  await ui.command("checkout", "set_step", { step: 2 });
  await expect(ui.role("tabpanel", "Review")).toBeVisible();
  await ui.click("Start again");
  const steps = [{ step: 1 }, { step: 2 }, { step: 0 }];
  await expect.poll(() => ui.received("step_changed")).toMatchObject(steps);
});

test("the subclass moves the focus, takes keys and pushes its event", async ({ ui }) => {
  await ui.example("subclass", "confirm");
  await ui.press("Tab", "Enter");
  await expect(ui.role("group", "Delete it for good?")).toBeVisible();
  await ui.press("Escape");
  await expect(ui.button("Delete draft")).toBeFocused();
  await ui.press("Enter", "Tab", "Enter");
  await expect
    .poll(() => ui.received("delete"))
    .toEqual([{ item: "draft", componentId: "delete-draft", component: "confirm" }]);
});
