import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("select", {
  form: [
    (ui) => ui.role("combobox", "Offices").click(),
    (ui) => ui.role("option", "Oslo").click(),
    (ui) => ui.press("ArrowDown", "Enter"),
    (ui) => ui.press("ArrowDown"),
  ],
  in_dialog: [
    (ui) => ui.click("Book a room"),
    (ui) => ui.role("combobox").click(),
    (ui) => ui.press("End"),
  ],
});

test("a select's parts stay in the page while its form awaits replies", async ({ ui }) => {
  await ui.example("select", "form");
  await ui.server("hold");
  await ui.role("combobox", "Offices").click();
  await ui.role("option", "Oslo").click();
  await ui.role("option", "Seoul").click();
  await ui.server("release", 1);
  await ui.patch();
  await ui.role("option", "Berlin").click();
  await ui.server("release");
  await expect(ui.role("listbox")).toBeFocused();
  await expect(ui.role("combobox", "Offices")).toHaveText("Oslo, Seoul, Berlin");
  expect((await ui.events()).at(-1)).toMatchObject({
    target: "member[offices][]",
    payload: { "member[offices][]": ["Oslo", "Seoul", "Berlin"] },
  });
});

test("in a scrolled dialog, the list is whole and on its trigger, and Escape closes only it", async ({
  ui,
}) => {
  await ui.example("select", "in_dialog");
  await ui.click("Book a room");
  await ui.role("combobox").click();
  await ui.rest();
  await ui.patch();
  await expect(ui.role("listbox")).toBeInViewport({ ratio: 1 });
  const [list, trigger] = [
    await ui.boxOf(ui.role("listbox")),
    await ui.role("combobox").boundingBox(),
  ];
  expect(trigger.y - (list.y + list.height)).toBeCloseTo(4, -0.5);
  await ui.press("Escape");
  await expect(ui.role("combobox")).toBeFocused();
  await expect(ui.role("dialog")).toBeVisible();
});

test("the keys skip a disabled item, and a letter jumps", async ({ ui }) => {
  await ui.example("select", "compound");
  await ui.press("Tab", "Enter");
  await expect(ui.role("listbox")).toBeFocused();
  await ui.press("b", "ArrowDown", "Enter");
  await expect(ui.role("combobox", "Fruit")).toHaveText("Date");
  expect(await ui.received("fruit_changed")).toMatchObject([{ value: "date" }]);
});

test("a sleeping select shows the label of the server's value", async ({ ui }) => {
  await ui.example("select", "compound", { value: "apple" });
  await expect(ui.role("combobox")).toHaveText("Apple");
  await ui.setOptions("fruit", { value: "blood orange" });
  await expect(ui.role("combobox")).toHaveText("Blood orange");
  await expect(ui.get("[data-scope]")).toHaveCount(0);
});

test("options that change while it is open can be picked", async ({ ui }) => {
  await ui.example("select", "compound");
  await ui.role("combobox").click();
  await ui.patch(() =>
    server
      .get("[data-part=content]")
      .insertAdjacentHTML("beforeend", '<div data-part="item" data-value="fig">Fig</div>'),
  );
  await ui.role("option", "Fig").click();
  await expect.poll(() => ui.received("order_changed")).toEqual([{ fruit: "fig" }]);
});

test("clearing a multiple select submits an empty list", async ({ ui }) => {
  await ui.example("select", "form");
  await ui.command("member_offices", "set_value", { value: ["Oslo", "Hanoi"] });
  await ui.click("Clear");
  await expect.poll(() => ui.received("validate")).toMatchObject([{ "member[offices][]": [""] }]);
});

test("the highlight and the focus outlive a stream row that is sent again", async ({ ui }) => {
  await ui.example("select", "compound");
  await ui.press("Tab", "Enter");
  await expect(ui.role("listbox")).toBeFocused();
  await ui.press("ArrowDown");
  // LiveView keeps nothing of a stream's row, so it takes each function component in it for new.
  await ui.patch(() => {
    const row = server.get("form");
    row.replaceWith(row.cloneNode(true));
  });
  await expect(ui.get("[data-highlighted]")).toHaveText("Blood orange");
  await expect(ui.role("listbox")).toBeFocused();
  await ui.press("ArrowDown", "Enter");
  await expect.poll(() => ui.received("order_changed")).toEqual([{ fruit: "date" }]);
  await expect(ui.role("combobox")).toBeFocused();
});

test("default-open shows the list once, ready for the keys", async ({ ui }) => {
  await ui.example("select", "compound", { "default-open": true, value: "blood orange" });
  await expect(ui.role("listbox")).toBeFocused();
  await ui.press("ArrowDown", "Enter");
  await expect.poll(() => ui.received("order_changed")).toEqual([{ fruit: "date" }]);
  await ui.patch();
  await expect(ui.role("listbox")).toBeHidden();
});

test("a disabled one, which form recovery leaves out, takes the value of a fresh mount", async ({
  ui,
}) => {
  await ui.example("select", "form", { value: "editor" });
  const trigger = ui.role("combobox", "Role");
  await ui.setOptions("member_role", { value: "viewer", disabled: true });
  await ui.patch(() => server.get("[data-field]").setAttribute("disabled", ""));
  await expect(trigger).toHaveText("Viewer");
  await ui.server("disconnect");
  await ui.page.evaluate(() => {
    server.echoes = false;
    server.setOptions("member_role", { value: "editor" });
  });
  await ui.server("reconnect");
  await expect(trigger).toHaveText("Editor");
});
