import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("radio-group", {
  form: [(ui) => ui.role("radio", "Free").click(), (ui) => ui.press("ArrowDown", "ArrowDown")],
  items: [(ui) => ui.role("radio", "Cosy").click(), (ui) => ui.press("ArrowRight")],
});

test("Tab finds the picked item, arrows skip a disabled one, and only the field is sent", async ({
  ui,
}) => {
  await ui.example("radio-group", "form");
  await ui.press("Tab");
  await expect(ui.role("radio", "Pro")).toBeFocused();
  await ui.press("ArrowDown");
  await expect.poll(() => ui.received("validate")).toEqual([{ "order[plan]": "team" }]);
});

test("it reports the previous value, and takes commands", async ({ ui }) => {
  await ui.example("radio-group", "items");
  await ui.get("label[for=density-Cosy]").click();
  await ui.command("density", "set_value", { value: "Roomy" });
  await expect(ui.role("radio", "Roomy")).toBeChecked();
  await ui.command("density", "clear_value");
  await expect
    .poll(() => ui.received("picked"))
    .toMatchObject([
      { value: "Cosy", previousValue: null },
      { value: "Roomy", previousValue: "Cosy" },
      { value: null, previousValue: "Roomy" },
    ]);
  await expect(ui.get(":checked")).toHaveCount(0);
});

test("a read-only group takes the focus, and no change", async ({ ui }) => {
  await ui.example("radio-group", "form", { readonly: true });
  await ui.role("radio", "Free").click();
  await ui.rest();
  await expect(ui.role("radio", "Free")).toBeFocused();
  await expect(ui.role("radio", "Pro")).toBeChecked();
});
