import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("switch", {
  form: [(ui) => ui.role("switch", "Email alerts").click(), (ui) => ui.press("Tab", "Space")],
});

test("a flip gives one phx-change with the new value", async ({ ui }) => {
  await ui.example("switch", "form");
  await ui.role("switch", "Weekly digest").click();
  await expect
    .poll(() => ui.events())
    .toMatchObject([{ target: "settings[digest]", payload: { "settings[digest]": "true" } }]);
});

test("Space, Enter and the toggle command each flip it", async ({ ui }) => {
  await ui.example("switch", "events");
  await ui.command("airplane", "focus");
  await expect(ui.role("switch", "Airplane mode")).toBeFocused();
  await ui.press("Space", "Enter");
  await ui.command("airplane", "toggle");
  await expect
    .poll(() => ui.received("flipped"))
    .toMatchObject([{ value: true }, { value: false }, { value: true }]);
  await expect(ui.role("switch", "Airplane mode")).toBeChecked();
});

test("toggle_checked flips it too", async ({ ui }) => {
  await ui.example("switch", "events");
  await ui.command("airplane", "toggle_checked");
  await expect(ui.role("switch", "Airplane mode")).toBeChecked();
});
