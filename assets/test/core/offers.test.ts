// What becomes of a chosen value that is not on offer. The twin suite has more, on a real server.
import { expect, test, type Ui } from "../support/ui";

const radios = (values: string[]) =>
  values.map(
    (value) => `<label><input type="radio" name="x" value="${value}" data-value="${value}" required
      data-field data-part="item-hidden-input">${value}</label>`,
  );

const items = (values: string[]) =>
  values.map((value) => `<div data-part="item" data-value="${value}">${value}</div>`);

/** Controls whose items are written out, so that the server adds none. */
const MARKUP = {
  "radio-group": (values: string[]) => radios(values).join(""),
  listbox: (values: string[]) =>
    `<div data-part="content" aria-label="Rooms">${items(values).join("")}</div>`,
};

function mount(ui: Ui, component: string, value: string | string[], offered: string[]) {
  const multiple = Array.isArray(value);
  const options = JSON.stringify({ value, multiple, chosenLabels: { attic: "The <b>attic" } });
  return ui.mount(`<form id="f" phx-change="change" phx-submit="save" novalidate>
    <div id="c" phx-hook="SaladUI" data-component="${component}" data-options='${options}'>
      <input type="text" hidden data-field name="${multiple ? "x[]" : "x"}" data-required>
      <div id="items">${MARKUP[component](offered)}</div>
    </div></form>`);
}

const offer = (ui: Ui, component: string, values: string[]) =>
  ui.patch((html) => (server.get("#items").innerHTML = html), MARKUP[component](values));

const submits = (ui: Ui) =>
  expect.poll(() => ui.get("form").evaluate((form) => [...new FormData(form).values()]));

test("a value that was never on offer shows, is valid and stays, until it is changed", async ({
  ui,
}) => {
  await mount(ui, "radio-group", "attic", ["east"]);
  await offer(ui, "radio-group", ["west"]);
  await expect(ui.get("#c")).toContainText("The <b>attic (not on offer)");
  await submits(ui).toEqual(["attic"]);
  await expect(ui.get("form:valid")).toBeAttached();

  await ui.role("radio", "west").click();
  await submits(ui).toEqual(["west"]);
  await expect(ui.get("#c")).not.toContainText("attic");
});

test("a value whose option came late, and was then withdrawn, is emptied", async ({ ui }) => {
  await mount(ui, "radio-group", "attic", []);
  await offer(ui, "radio-group", ["attic", "east"]);
  await expect(ui.role("radio", "attic")).toBeChecked();
  await offer(ui, "radio-group", ["east"]);
  await submits(ui).toEqual([""]);
  await expect(ui.get("form:invalid")).toBeAttached();

  await ui.setOptions("c", { record: 2 });
  await submits(ui).toEqual(["attic"]);
});

test("a withdrawn choice stays empty after a submit, though the server holds it", async ({
  ui,
}) => {
  await mount(ui, "radio-group", "attic", ["attic"]);
  await offer(ui, "radio-group", ["east"]);
  await ui.page.evaluate(() => {
    server.echoes = false;
    document.forms[0].requestSubmit();
  });
  await expect.poll(() => ui.received("save")).toEqual([{ x: "" }]);
  await expect(ui.get("form.phx-submit-loading")).toHaveCount(0);
  await ui.patch();
  await submits(ui).toEqual([""]);
});

test("options that load again after a reconnect have not been withdrawn", async ({ ui }) => {
  await mount(ui, "radio-group", "attic", ["attic"]);
  await ui.server("disconnect");
  await ui.page.evaluate(() => server.get("#items").replaceChildren());
  await ui.server("reconnect");
  await submits(ui).toEqual(["attic"]);
});

test("a stored entry of a list outlasts other picks, and has a box that removes it", async ({
  ui,
}) => {
  await mount(ui, "listbox", ["attic"], ["east"]);
  await ui.role("option", "east").click();
  await submits(ui).toEqual(["attic", "east"]);
  await ui.role("checkbox", /not on offer/).click();
  await submits(ui).toEqual(["east"]);
  await expect.poll(async () => (await ui.received("change")).at(-1)).toEqual({ "x[]": ["east"] });
  await expect(ui.role("listbox")).toBeFocused();
});

for (const [left, expected, what] of [
  [["west"], ["east"], "alone stays chosen"],
  [["north"], [""], "with all the others is withdrawn"],
]) {
  test(`an option that leaves in the reply to its pick ${what}`, async ({ ui }) => {
    await mount(ui, "listbox", [], ["east", "west"]);
    await ui.page.evaluate((html) => {
      server.onEvent = () => (server.get("#items").innerHTML = html);
    }, MARKUP.listbox(left));
    await ui.role("option", "east").click();
    await expect(ui.role("option")).toHaveText(left);
    await ui.rest();
    await submits(ui).toEqual(expected);
  });
}

test("a command cannot choose what is not on offer", async ({ ui }) => {
  await mount(ui, "listbox", [], ["east"]);
  await ui.command("c", "set_value", { value: ["east", "cellar"] });
  await submits(ui).toEqual(["east"]);
});

test("the focused box takes the value of the choice that moves into its place", async ({ ui }) => {
  await mount(ui, "radio-group", "east", ["east", "west"]);
  await ui.role("radio", "west").click();
  await offer(ui, "radio-group", ["west", "east"]);
  await expect(ui.role("radio", "west")).toBeChecked();
  await ui.role("radio", "east").click();
  await submits(ui).toEqual(["east"]);
});

test("the server's item for a withdrawn choice is hidden, and hands the focus on", async ({
  ui,
}) => {
  await mount(ui, "radio-group", "west", ["east", "west"]);
  await ui.role("radio", "west").focus();
  await ui.setOptions("c", { unlisted: ["west"] });
  await submits(ui).toEqual([""]);
  await expect(ui.role("radio")).toHaveCount(1);
  await expect(ui.role("radio", "east")).toBeFocused();
});
