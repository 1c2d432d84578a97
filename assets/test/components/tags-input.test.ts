import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

contract("tags-input", {
  form: [
    (ui) => ui.role("textbox").click(),
    (ui) => ui.type("Zag,Ec"),
    (ui) => ui.press("Enter"),
    (ui) => ui.press("ArrowLeft", "ArrowLeft"),
  ],
});

const tags = (ui: Ui) => expect(ui.get("[data-part=item-text]"));

test("tags typed at full speed are all added, once each, and submitted as a list", async ({
  ui,
}) => {
  await ui.example("tags-input", "form");
  await ui.role("textbox").click();
  await ui.type("a,b\nElixir,c\n\n");
  await expect
    .poll(() => ui.received("save"))
    .toEqual([{ "post[topics][]": ["Elixir", "Live view", "a", "b", "c"] }]);
  expect(await ui.received("validate")).toHaveLength(3);
});

test("spreadsheet cells keep their commas; other text splits at them", async ({ ui }) => {
  await ui.example("tags-input", "form", { value: [] });
  await ui.role("textbox").click();
  await ui.paste('Paris, France\t"say ""hi"""\r\n\r\nOslo\r\n');
  await ui.paste("x, y");
  await tags(ui).toHaveText(["Paris, France", 'say "hi"', "Oslo", "x", "y"]);
});

test("a tag is edited in place and removed, by key and by pointer", async ({ ui }) => {
  await ui.example("tags-input", "form");
  await ui.role("textbox").click();
  await ui.press("ArrowLeft", "Enter");
  await expect(ui.role("textbox", "Edit Live view")).toBeFocused();
  await ui.type("One, two\n");
  await tags(ui).toHaveText(["Elixir", "One, two"]);
  await ui.click("Remove Elixir");
  await ui.press("Backspace", "Backspace");
  await expect
    .poll(async () => (await ui.received("validate")).at(-1))
    .toEqual({ "post[topics][]": [""] });
});

test("what the pattern or the limit refuses stays in the input, with a reason", async ({ ui }) => {
  await ui.example("tags-input", "limited");
  await ui.role("textbox").click();
  await ui.paste("a@x, nope, b@x, c@x");
  await tags(ui).toHaveText(["a@x", "b@x"]);
  await expect(ui.role("textbox")).toHaveValue("nope, c@x");
  await expect(ui.role("alert")).toHaveText([/up to two/, /^Added \d tags?$/]);
  expect(await ui.received("refused")).toMatchObject([
    { reason: "invalidTag" },
    { reason: "rangeOverflow" },
  ]);
});

test("composed text is added whole, on leaving", async ({ ui }) => {
  await ui.example("tags-input", "form", { value: [] });
  await ui.role("textbox").click();
  await ui.compose("a,b", "東京", () => ui.patch());
  await ui.page.mouse.click(5, 600);
  await tags(ui).toHaveText(["東京"]);
});

test("it can start with the focus, and with text that is not yet a tag", async ({ ui }) => {
  await ui.example("tags-input", "limited", { autofocus: true, "default-input-value": "ann@" });
  await expect(ui.role("textbox")).toBeFocused();
  await ui.type("x");
  await ui.press("Enter");
  await tags(ui).toHaveText(["ann@x"]);
  await ui.patch();
  await expect(ui.role("textbox")).toHaveValue("");
});

test("a reset takes typed text away, and autocomplete stays on the box", async ({ ui }) => {
  await ui.example("tags-input", "form", { autocomplete: "email" });
  await ui.role("textbox", "Topics").click();
  await ui.type("half");
  await ui.get("form").evaluate((form) => form.reset());
  await expect(ui.role("textbox", "Topics")).toHaveValue("");
  await expect(ui.role("textbox", "Topics")).toHaveAttribute("autocomplete", "email");
});
