import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const box = (ui: Ui, name: string) => ui.role("checkbox", name);

contract("checkbox", {
  form: [
    (ui) => box(ui, "Monday").click(),
    (ui) => box(ui, "I accept the terms").click(),
    (ui) => box(ui, "Tuesday").click(),
  ],
});

test("a group submits its ticked values in order, and an empty list", async ({ ui }) => {
  await ui.example("checkbox", "form");
  // A screen reader's bare click, which is also what wakes it.
  await box(ui, "Monday").evaluate((el) => el.click());
  await box(ui, "Tuesday").click();
  await ui.press("Shift+Tab", "Space");
  await expect
    .poll(async () => (await ui.received("validate")).map((params) => params["signup[days][]"]))
    .toEqual([["1", "2"], ["1"], [""]]);
  await ui.command("signup_days", "select_all");
  await expect(ui.get(":checked")).toHaveCount(3);
});

test("a required box holds the form back until it is ticked", async ({ ui }) => {
  await ui.example("checkbox", "form");
  await ui.click("Sign up");
  await expect(box(ui, "I accept the terms")).toBeFocused();
  await ui.press("Space");
  await ui.click("Sign up");
  await expect.poll(() => ui.received("save")).toMatchObject([{ "signup[terms]": "true" }]);
});

test("an indeterminate box becomes ticked, and takes commands", async ({ ui }) => {
  await ui.example("checkbox", "states");
  await expect(box(ui, "All rows")).toBeChecked({ indeterminate: true });
  await ui.get("#all label").click();
  await expect(box(ui, "All rows")).toBeChecked();
  await ui.command("all", "toggle");
  await ui.command("all", "set_checked", { checked: "indeterminate" });
  await expect
    .poll(() => ui.received("all_changed"))
    .toMatchObject([{ checked: true }, { checked: false }, { checked: "indeterminate" }]);
  await expect(box(ui, "All rows")).toBeChecked({ indeterminate: true });
});

test("a label outside flips it with one phx-click, unless it is read-only", async ({ ui }) => {
  await ui.example("checkbox", "states");
  await ui.get("label[for=remember]").click();
  await expect(box(ui, "Remember me")).not.toBeChecked();
  await expect.poll(() => ui.received("remember")).toHaveLength(1);
  await ui.setOptions("remember", { readonly: true });
  await box(ui, "Remember me").click();
  await ui.rest();
  await expect(box(ui, "Remember me")).not.toBeChecked();
});

test("Zag's own anatomy works, written by hand", async ({ ui }) => {
  await ui.mount(`<label id="c" phx-hook="SaladUI" data-component="checkbox">
    <span data-part="control"></span><span data-part="label">Plain</span>
    <input data-part="hidden-input"></label>`);
  await ui.get("[data-part=label]").click();
  await expect(ui.get("[data-part=control]")).toHaveAttribute("data-state", "checked");
  await expect(box(ui, "Plain")).toBeChecked();
});

test("toggle_checked flips it", async ({ ui }) => {
  await ui.example("checkbox", "states");
  await ui.command("remember", "toggle_checked");
  await expect(box(ui, "Remember me")).not.toBeChecked();
});
