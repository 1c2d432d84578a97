import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const field = (ui: Ui) => ui.get("[data-part=input]");

contract("password-input", {
  form: [
    (ui) => field(ui).click(),
    (ui) => ui.type("open"),
    (ui) => ui.click("Show password"),
    (ui) => ui.type(" sesame"),
  ],
});

test("a click shows the text and keeps the caret, and a submit hides it", async ({ ui }) => {
  await ui.example("password-input", "form");
  await ui.get("label").click();
  await ui.type("ac");
  await ui.press("ArrowLeft");
  await ui.click("Show password");
  await expect(field(ui)).toHaveAttribute("type", "text");
  await ui.rest();
  await ui.type("b");
  await ui.press("Enter");
  await expect(field(ui)).toHaveAttribute("type", "password");
  await expect(field(ui)).toHaveAttribute("autocomplete", "new-password");
  expect((await ui.received("validate")).at(-1)).toEqual({ "user[password]": "abc" });
});

test("the button works from the keyboard, under the names it was given", async ({ ui }) => {
  await ui.example("password-input", "key");
  await ui.press("Tab", "Tab", "Space");
  await expect(ui.button("Hide key")).toBeFocused();
  await ui.command("api-key", "set_visible", { visible: false });
  await expect
    .poll(() => ui.received("peeked"))
    .toMatchObject([{ visible: true }, { visible: false }]);
  await expect(field(ui)).toHaveAttribute("readonly");
});
