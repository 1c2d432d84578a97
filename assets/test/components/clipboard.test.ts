import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("clipboard", { basic: [(ui) => ui.role("textbox").focus()] });

test("it copies the server's latest value, says so, and goes back", async ({ ui }) => {
  await ui.example("clipboard", "basic", { timeout: 1500 });
  await ui.patch(() => server.view.insertAdjacentHTML("beforeend", '<input id="target">'));
  await ui.setOptions("invite", { value: "<new>" });
  await ui.click("Copy");
  await expect(ui.role("status")).toHaveText("Copied");
  await ui.get("#target").press("ControlOrMeta+v");
  await expect(ui.get("#target")).toHaveValue("<new>");
  await expect(ui.role("status")).toHaveText("");
  expect(await ui.received("copied")).toMatchObject([{ copied: true }]);
});
