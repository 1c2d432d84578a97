import { isFirefox } from "../support/browser";
import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("editable", {
  form: [
    (ui) => ui.click("Launch plan"),
    (ui) => ui.type("New plan"),
    (ui) => ui.press("ArrowLeft"),
  ],
});

test("an edit is one change when it is committed, and its text stays text", async ({ ui }) => {
  await ui.example("editable", "form");
  await ui.press("Tab", "Enter");
  await expect(ui.role("textbox", "Title")).toBeFocused();
  await ui.type("<i>x</i>");
  expect(await ui.events()).toEqual([]);
  await ui.press("Enter");
  await expect(ui.button("<i>x</i>")).toBeFocused();
  expect(await ui.events()).toMatchObject([
    { target: "doc[title]", payload: { "doc[title]": "<i>x</i>" } },
  ]);
});

test("the controls edit, cancel and save", async ({ ui }) => {
  await ui.example("editable", "form");
  for (const [control, text] of [
    ["Cancel", "Launch plan"],
    ["Save", "Other"],
  ]) {
    await ui.click("Edit");
    await ui.role("textbox").fill("Other");
    await ui.click(control);
    await expect(ui.button(text)).toBeFocused();
  }
});

test("it grows with its text, and Escape goes back even to no text", async ({ ui }) => {
  await ui.example("editable", "resizing");
  const before = await ui.role("button").boundingBox();
  await ui.role("button").dblclick();
  // Its driver makes two single clicks.
  if (isFirefox) await ui.role("button").dispatchEvent("dblclick");
  await expect(ui.role("textbox")).toBeFocused();
  await ui.type("A nickname that is very long indeed");
  expect((await ui.boxOf(ui.role("textbox"))).width).toBeGreaterThan(before.width);
  await ui.press("Escape");
  await expect(ui.button("Add a nickname")).toBeFocused();
  expect(await ui.received("kept")).toMatchObject([{ value: "" }]);
});

test("when the focus starts an edit, ending one does not start the next", async ({ ui }) => {
  await ui.example("editable", "form", { "activation-mode": "focus" });
  await ui.press("Tab");
  await expect(ui.role("textbox")).toBeFocused();
  await ui.press("Enter");
  await ui.rest();
  await expect(ui.button("Launch plan")).toBeFocused();
});

test("an Enter that submits the form submits what shows", async ({ ui }) => {
  await ui.example("editable", "form", { "submit-mode": "blur" });
  await ui.click("Launch plan");
  await ui.type("Other");
  await ui.press("Enter");
  await expect.poll(() => ui.received("save")).toEqual([{ "doc[title]": "Other" }]);
});
