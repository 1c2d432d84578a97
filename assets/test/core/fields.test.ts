// Controls as form fields, where that needs no real server. The twin suite has the rest.
import { ANSWER_MS } from "../../js/forms/offers";
import { expect, test, type Ui } from "../support/ui";

const json = (data: object) => `'${JSON.stringify(data)}'`;
const item = (value: string) => `<div data-part="item" data-value="${value}">${value}</div>`;

const select = ({
  options = {},
  root = "",
  input = "",
  items = ["A", "B", "C"],
  more = "",
} = {}) => `
  <div id="s" phx-hook="SaladUI" data-component="select" data-sleep ${root}
       data-options=${json({ value: "", placeholder: "Choose", ...options })}>
    <input type="text" hidden data-field name="s" value="${options.value ?? ""}" ${input}>${more}
    <button type="button" class="salad-select-trigger" data-part="trigger"><span data-part="value-text"></span></button>
    <div data-part="positioner" data-position="bottom start 4 0" hidden>
      <div id="list" class="salad-select-content" data-part="content">${items.map(item).join("")}</div>
    </div>
  </div>`;

const box = (attrs = "") => `
  <div id="c" phx-hook="SaladUI" data-component="checkbox" data-sleep
       data-event-mappings=${json({ "checked-changed": "ticked" })}>
    <input type="text" hidden data-field name="c" value="false">
    <input id="c-input" type="checkbox" data-part="hidden-input" data-field name="c" value="true" aria-label="Box" ${attrs}>
  </div>`;

const form = (inner: string) =>
  `<form id="f" phx-change="change" phx-submit="save">${inner}</form>`;

const submitted = (ui: Ui, name: string) =>
  ui.get("#f").evaluate((form, name) => new FormData(form).getAll(name), name);
const shows = (ui: Ui) =>
  expect.poll(async () => [
    await ui.get("[data-part=value-text]").textContent(),
    ...(await submitted(ui, "s")),
  ]);
const heard = (ui: Ui) => expect.poll(async () => (await ui.events()).map(({ event }) => event));

async function pick(ui: Ui, name: string) {
  await ui.get("[data-part=trigger]").click();
  await ui.role("option", name).click();
  await expect(ui.role("listbox")).toBeHidden();
}

test("a choice that is withdrawn is empty, and comes back with its option", async ({ ui }) => {
  await ui.mount(form(select({ options: { value: "D" } })));
  await shows(ui).toEqual(["D", "D"]);
  await ui.patch((html) => server.get("#list").insertAdjacentHTML("beforeend", html), item("D"));
  await shows(ui).toEqual(["D", "D"]);

  await ui.page.evaluate(() => Object.assign(server, { echoes: false }) && 0);
  await pick(ui, "B");
  await heard(ui).toEqual(["change"]);
  await ui.page.waitForTimeout(ANSWER_MS);
  await ui.patch(() => server.get("[data-value=B]").remove());
  await shows(ui).toEqual(["Choose", ""]);
  await ui.patch((html) => server.get("#list").insertAdjacentHTML("beforeend", html), item("B"));
  await shows(ui).toEqual(["B", "B"]);
  await heard(ui).toEqual(["change"]);
});

test("another record takes away an edit, although its value is the same", async ({ ui }) => {
  await ui.mount(`<form id="f">${select({ options: { value: "A", record: 1 } })}</form>`);
  await pick(ui, "B");
  await ui.patch();
  await shows(ui).toEqual(["B", "B"]);
  await ui.setOptions("s", { record: 2 });
  await shows(ui).toEqual(["A", "A"]);
});

test("a change that a throttle drops leaves the control listening to the server", async ({
  ui,
}) => {
  await ui.mount(form(select({ input: 'phx-throttle="60000"' })));
  await pick(ui, "A");
  await pick(ui, "B");
  await ui.setOptions("s", { value: "C" });
  await shows(ui).toEqual(["C", "C"]);
});

test("a box submits one value, and its event has its phx-value", async ({ ui }) => {
  await ui.mount(form(box('phx-value-id="7"')));
  expect(await submitted(ui, "c")).toEqual(["false"]);
  // A bare click, as from a screen reader, is the very event that wakes it.
  await ui.role("checkbox").evaluate((el) => el.click());
  await expect.poll(() => ui.received("ticked")).toMatchObject([{ checked: true, id: "7" }]);
  expect(await ui.received("change")).toEqual([{ c: "true" }]);
  expect(await submitted(ui, "c")).toEqual(["true"]);
});

test("a click that a listener cancels changes nothing", async ({ ui }) => {
  await ui.mount(form(box()));
  await ui.page.evaluate(() => addEventListener("click", (event) => event.preventDefault()));
  await ui.role("checkbox").click();
  await ui.patch();
  await expect(ui.role("checkbox")).not.toBeChecked();
  expect(await ui.events()).toEqual([]);
});

test("a control's data-confirm is asked once for each change, by pointer or key", async ({
  ui,
}) => {
  await ui.mount(form(select({ root: 'data-confirm="Sure?"' })));
  expect(await ui.confirming(true, () => pick(ui, "A"))).toEqual(["Sure?"]);
  await shows(ui).toEqual(["A", "A"]);
  expect(await ui.confirming(false, () => ui.press("c"))).toEqual(["Sure?"]);
  expect(await ui.confirming(false, () => pick(ui, "B"))).toEqual(["Sure?"]);
  await shows(ui).toEqual(["A", "A"]);
  await heard(ui).toEqual(["change"]);
});

test("focus and key bindings take a control for one input", async ({ ui }) => {
  const root = 'phx-focus="in" phx-blur="out" phx-keydown="key" phx-key="x" phx-value-row="3"';
  await ui.mount(`
    <button phx-click=${json([["focus", { to: "#s" }]])}>Go</button>${select({ root })}<input aria-label="Next">`);
  await ui.click("Go");
  await expect(ui.role("combobox")).toBeFocused();
  await ui.rest();
  await pick(ui, "B");
  await expect(ui.role("combobox")).toBeFocused();
  await ui.press("x", "Tab");
  await expect
    .poll(() => ui.events())
    .toEqual([
      { event: "in", payload: { row: "3", value: "" } },
      { event: "key", payload: { row: "3", value: "B", key: "x" } },
      { event: "out", payload: { row: "3", value: "B" } },
    ]);
});

test("Enter counts no hidden input, and presses no button in a closed dialog", async ({ ui }) => {
  const text = (name: string) => `<input name="${name}" aria-label="${name}">`;
  const dialog = `<div id="d" phx-hook="SaladUI" data-component="dialog" data-sleep>
    <div data-part="positioner" hidden><div data-part="content"><button phx-click="delete">Yes</button></div></div></div>`;
  for (const [inner, events] of [
    [select(), ["save"]],
    [select() + text("other"), []],
    [dialog, ["save"]],
    [`${dialog}<button phx-click="pressed">Save</button>`, ["pressed", "save"]],
  ]) {
    await ui.mount(form(text("q") + inner));
    await ui.role("textbox", "q").press("Enter");
    await ui.rest();
    await heard(ui).toEqual(events);
  }
});

test("the Enter that Safari sends after a composition does nothing", async ({ ui }) => {
  for (const [page, example] of [
    ["tags-input", "form"],
    ["combobox", "form"],
    ["command", "basic"],
  ]) {
    await ui.example(page, example);
    await ui.get("[data-part=input]").first().pressSequentially("a");
    await ui.rest();
    const before = await ui.events();
    const devtools = await ui.page.context().newCDPSession(ui.page);
    const key = { type: "keyDown", key: "Enter", text: "\r", windowsVirtualKeyCode: 229 };
    await devtools.send("Input.dispatchKeyEvent", key);
    await ui.rest();
    expect(await ui.events(), page).toEqual(before);
    await expect(ui.get("[data-part=input]").first()).toHaveValue("a");
  }
});

test("autofill picks from a select, which shows it and tells its form", async ({ ui }) => {
  const more =
    '<select id="fill" data-part="autofill" autocomplete="country" phx-update="ignore"></select>';
  await ui.mount(form(select({ more })));
  await ui.get("#fill").selectOption("B");
  await shows(ui).toEqual(["B", "B"]);
  await expect.poll(() => ui.events()).toMatchObject([{ target: "s", payload: { s: "B" } }]);
});

test("a submit leaves a button as its component wants it", async ({ ui }) => {
  await ui.mount(
    form(`<div id="n" phx-hook="SaladUI" data-component="number-input" data-options=${json({ defaultValue: 1, min: 1 })}>
      <input data-part="input"><button data-part="decrement-trigger">-</button>
      <button data-part="increment-trigger">+</button></div><button>Save</button>`),
  );
  const less = ui.get("[data-part=decrement-trigger]");
  await ui.click("Save");
  await expect(ui.button("Save")).toBeEnabled();
  await expect(less).toBeDisabled();
  await ui.get("[data-part=increment-trigger]").click();
  await expect(less).toBeEnabled();
});

test("an invalid field is revealed through all that is shut around it, and gets the focus", async ({
  ui,
}) => {
  await ui.mount(
    form(`<div id="t" phx-hook="SaladUI" data-component="tabs">
      <div data-part="list"><button data-part="trigger" data-value="a">One</button><button data-part="trigger" data-value="b">Two</button></div>
      <div data-part="content" data-value="a">First</div>
      <div data-part="content" data-value="b" hidden>
        <div id="more" phx-hook="SaladUI" data-component="collapsible" data-sleep>
          <button type="button" data-part="trigger">More</button>
          <div data-part="content" hidden><input name="x" aria-label="Needed" required>${select({ input: "required" })}</div>
        </div>
      </div></div><button>Save</button>`),
  );
  await ui.click("Save");
  await expect(ui.role("textbox", "Needed")).toBeFocused();
  expect(await ui.received("save")).toEqual([]);
});

test("what was entered before the script ran is the control's value", async ({ ui }) => {
  await ui.page.goto("/assets/test.html");
  await ui.page.evaluate(async (html) => {
    const started = server.start(html);
    document.querySelector("[type=checkbox]").checked = true;
    await started;
  }, form(box()));
  await expect.poll(() => ui.received("change")).toEqual([{ c: "true" }]);
  await expect(ui.role("checkbox")).toBeChecked();
});

test("the focus that comes back after a submit reports the value of its reply", async ({ ui }) => {
  await ui.mount(form(select({ options: { value: "A" }, root: 'phx-focus="in" phx-blur="out"' })));
  await ui.page.evaluate(() => {
    server.echoes = false;
    server.onEvent = ({ event }) => event === "save" && server.setOptions("s", { value: "B" });
  });
  await ui.get("[data-part=trigger]").focus();
  await expect.poll(() => ui.received("in")).toEqual([{ value: "A" }]);
  await ui.get("#f").evaluate((form) => form.requestSubmit());
  await expect.poll(() => ui.received("in")).toEqual([{ value: "A" }, { value: "B" }]);
});
