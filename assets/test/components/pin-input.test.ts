import { isFirefox } from "../support/browser";
import { contract } from "../support/contract";
import { expect, test, Ui } from "../support/ui";

const box = (ui: Ui, number: number) => ui.get("[data-part=input]").nth(number - 1);
const shown = (ui: Ui) =>
  expect.poll(() =>
    ui.get("[data-part=input]").evaluateAll((all) => all.map((el) => el.value).join("")),
  );

contract("pin-input", {
  form: [
    (ui) => box(ui, 1).click(),
    (ui) => ui.type("12"),
    (ui) => ui.type("345"),
    (ui) => ui.press("Backspace", "ArrowLeft"),
  ],
});

test("typing advances, the arrows move, and Backspace and Delete remove", async ({ ui }) => {
  await ui.example("pin-input", "form");
  await ui.get("label").click();
  await ui.type("1234");
  await expect(box(ui, 5)).toBeFocused();
  await ui.press("Backspace");
  await shown(ui).toBe("123");
  await ui.press("Home", "ArrowRight", "Delete");
  await shown(ui).toBe("13");
  await expect(box(ui, 2)).toBeFocused();
});

for (const text of [
  "123456",
  "123 456",
  "123-456",
  " 12–34–56\n",
  "１２３４５６",
  "\u202a۱۲۳\u00a0۴۵۶\u202c",
  "1\t2\t3\t4\t5\t6",
]) {
  test(`pasting ${JSON.stringify(text)} gives the code, from any box`, async ({ ui }) => {
    await ui.example("pin-input", "form");
    await box(ui, 1).click();
    await ui.type("99");
    await ui.paste(text);
    await shown(ui).toBe("123456");
    await ui.press("Enter");
    await expect.poll(() => ui.received("verify")).toMatchObject([{ "login[code]": "123456" }]);
  });
}

test("it takes digits from an Arabic keyboard", async ({ ui }) => {
  await ui.example("pin-input", "form");
  await box(ui, 1).click();
  await ui.type("٤٠٧١");
  await shown(ui).toBe("4071");
  await expect(ui.get("[data-field]")).toHaveValue("4071");
});

test("no code is picked out of other text", async ({ ui }) => {
  await ui.example("pin-input", "masked");
  await box(ui, 1).click();
  const texts = ["PIN: 1234", "12\t34", "12\n34", "12.34", "123²", "\u202e1234"];
  for (const text of texts) await ui.paste(text);
  await expect.poll(() => ui.received("pin_refused")).toHaveLength(texts.length);
  await shown(ui).toBe("");
});

test("an autofill with no beforeinput gives exactly the code", async ({ ui }) => {
  await ui.example("pin-input", "form");
  await box(ui, 1).evaluate((el) => {
    el.value = "654321";
    el.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await shown(ui).toBe("654321");
});

// Firefox's driver only pretends to insert text.
test.skipIf(isFirefox)("an autofill over a code gives exactly the new one", async ({ ui }) => {
  await ui.example("pin-input", "form");
  await box(ui, 1).click();
  await ui.type("654321");
  await box(ui, 1).focus();
  await ui.page.keyboard.insertText("135790");
  await shown(ui).toBe("135790");
});

test("a wrong character or an overlong paste is refused and reported", async ({ ui }) => {
  await ui.example("pin-input", "masked");
  await box(ui, 1).click();
  await ui.type("1x");
  await ui.paste("123456");
  await expect
    .poll(() => ui.received("pin_refused"))
    .toMatchObject([{ value: "x" }, { value: "123456" }]);
  await shown(ui).toBe("1");
  await expect(box(ui, 1)).toHaveAttribute("type", "password");
});

test("value-complete fires for a whole code and for its correction, not for the server's", async ({
  ui,
}) => {
  await ui.example("pin-input", "masked");
  await box(ui, 1).click();
  await ui.setOptions("card-pin", { value: "0000" });
  await ui.setOptions("card-pin", { value: "" });
  await ui.type("12345");
  await expect
    .poll(() => ui.received("pin_entered"))
    .toMatchObject([{ valueAsString: "1234" }, { valueAsString: "1235" }]);
});

test("auto-submit sends the whole code, and blur-on-complete leaves the boxes", async ({ ui }) => {
  await ui.example("pin-input", "form", {
    "auto-submit": true,
    "blur-on-complete": true,
    autofocus: true,
  });
  await expect(box(ui, 1)).toBeFocused();
  await ui.server("hold");
  await ui.type("123456");
  await expect.poll(() => ui.received("verify")).toMatchObject([{ "login[code]": "123456" }]);
  await expect(ui.get("input:focus")).toHaveCount(0);
});

test("auto-submit sends a code that is typed over another once, and a correction too", async ({
  ui,
}) => {
  await ui.example("pin-input", "form", { "auto-submit": true, value: "111111" });
  const sent = () =>
    expect.poll(async () => (await ui.received("verify")).map((it) => it["login[code]"]));
  await box(ui, 1).click();
  await ui.type("234567");
  await sent().toEqual(["234567"]);
  await shown(ui).toBe("234567");
  await box(ui, 2).click();
  await ui.type("9");
  await sent().toEqual(["234567", "294567"]);
});

test("an alphabetic one takes no digits, and a read-only one nothing", async ({ ui }) => {
  await ui.example("pin-input", "letters", { type: "alphabetic" });
  await box(ui, 4).click();
  await ui.type("1b");
  await shown(ui).toBe("X7Kb");
  await ui.setOptions("booking", { readonly: true });
  await ui.press("Backspace", "c");
  await ui.paste("abcdef");
  await ui.rest();
  await shown(ui).toBe("X7Kb");
});

test("it takes set_value, set_value_at_index, clear_value and focus", async ({ ui }) => {
  await ui.example("pin-input", "letters");
  await ui.command("booking", "set_value", { value: "AB12" });
  await ui.command("booking", "set_value_at_index", { value: "Z", index: 1 });
  await shown(ui).toBe("AZ12");
  await ui.click("Clear");
  await shown(ui).toBe("");
  await ui.button("Clear").focus();
  await ui.command("booking", "focus");
  await expect(box(ui, 1)).toBeFocused();
});

test("of composed text, it takes the digits", async ({ ui }) => {
  await ui.example("pin-input", "form");
  await box(ui, 1).click();
  for (const text of ["１", "あ", "２３"]) await ui.compose(text, text);
  await shown(ui).toBe("123");
  await expect(ui.get("[data-field]")).toHaveValue("123");
  await expect(box(ui, 4)).toBeFocused();
});

test("a phone's keyboard, which composes words, fills a box per letter", async () => {
  const ui = await Ui.open({ hasTouch: true, isMobile: true });
  await ui.example("pin-input", "letters");
  await box(ui, 4).tap();
  const devtools = await ui.page.context().newCDPSession(ui.page);
  for (const text of "ab")
    await devtools.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  await expect(ui.get("[data-field]")).toHaveValue("X7Kab");
  await shown(ui).toBe("X7Kab");
  await ui.close();
});

test("on a right-to-left page, the code and its arrow keys still run left to right", async ({
  ui,
}) => {
  await ui.example("pin-input", "form", { value: "123" });
  await ui.page.evaluate(() => Object.assign(document.documentElement, { dir: "rtl" }).dir);
  await box(ui, 1).click();
  await ui.press("ArrowRight");
  await expect(box(ui, 2)).toBeFocused();
  expect((await box(ui, 2).boundingBox()).x).toBeGreaterThan((await box(ui, 1).boundingBox()).x);
});
