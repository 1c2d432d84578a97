import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const box = (ui: Ui, index: number) => ui.role("checkbox", "Select row").nth(index);
const count = (ui: Ui) => ui.get("[data-part=bar] [data-part=count]");

contract("data-table", { basic: [(ui) => box(ui, 1).click(), (ui) => ui.click("Status")] });

async function lastSent(ui: Ui, expected: object) {
  await ui.click("Send a reminder");
  await expect.poll(async () => (await ui.received("remind")).at(-1)).toMatchObject(expected);
  await expect(count(ui)).toBeHidden();
}

test("rows are selected by range, by page and all at once, with no word to the server", async ({
  ui,
}) => {
  await ui.example("data-table", "basic");
  await box(ui, 3).click();
  await box(ui, 1).click({ modifiers: ["Shift"] });
  await expect(count(ui)).toHaveText("3 selected");
  await expect(ui.role("checkbox", "Select this page")).toHaveJSProperty("indeterminate", true);
  expect(await ui.events()).toEqual([]);
  await lastSent(ui, { count: 3, ids: ["32", "34", "33"] });

  await ui.role("checkbox", "Select this page").click();
  await ui.click("Select all 35");
  await box(ui, 0).click();
  await lastSent(ui, { count: 34, all: true, except: ["35"], filters: [] });

  await box(ui, 0).press("Space");
  await ui.press("Escape");
  await expect(count(ui)).toBeHidden();
});

test("one menu serves every row, and its events name the row", async ({ ui }) => {
  await ui.example("data-table", "basic");
  const [first, third] = [0, 2].map((index) => ui.button("Actions").nth(index));
  await first.click();
  await expect(first).toHaveAttribute("aria-expanded", "true");
  await first.click();
  await expect(ui.role("menu")).toBeHidden();

  await third.press("Enter");
  await expect(ui.role("menu")).toBeFocused();
  await ui.patch();
  await ui.rest();
  const [button, menu] = [await third.boundingBox(), await ui.role("menu").boundingBox()];
  expect(menu.y - button.y - button.height).toBeCloseTo(4, -1);
  await ui.press("Enter");
  await expect.poll(() => ui.received("download")).toMatchObject([{ id: "33" }]);
  await expect(third).toBeFocused();

  await first.click();
  await ui.patch(() => server.get("#invoices-row-35").remove());
  await expect(ui.role("menu")).toBeHidden();
});

/** Sends a patch with these options, and without this row. */
const reload = (ui: Ui, options: object, row?: number, commands = []) =>
  ui.page.evaluate(
    ([options, row, commands]) => {
      server.get(`#invoices-row-${row}`)?.remove();
      server.setOptions("invoices", options);
      server.patch({ commands });
    },
    [options, row, commands],
  );

async function selectAll(ui: Ui) {
  await ui.role("checkbox", "Select this page").click();
  await ui.click("Select all 35");
}

test("the selection lets go of the rows that it knows to have left, and says so", async ({
  ui,
}) => {
  await ui.example("data-table", "basic");
  await ui.command("invoices", "set_selection", { ids: [35, 34, 3, 2, 1] });
  await reload(ui, { total: 34 }, 35);
  await expect(count(ui)).toHaveText("4 selected");
  await expect(ui.get("[data-part=note]")).toHaveText(/^1 row has left this page/);
  await expect(ui.role("group", "Selection")).toContainText("3 not on this page");

  const deleted = { target: "invoices", command: "deleted", params: { ids: [3, 35] } };
  await reload(ui, { total: 33 }, undefined, [deleted]);
  await expect(count(ui)).toHaveText("3 selected");
  await expect(ui.get("[data-part=note]")).toBeEmpty();
  await reload(ui, { total: 32 });
  await lastSent(ui, { count: 3, ids: ["34", "2", "1"] });
});

test("the selection outlives rows that are loading, and ends with its path", async ({ ui }) => {
  await ui.example("data-table", "basic");
  await box(ui, 1).click();
  await ui.patch(() => {
    window.rows = [...server.get("tbody").children];
    server.get("tbody").replaceChildren();
    server.get("table").setAttribute("aria-busy", "true");
    server.setOptions("invoices", { total: null });
  });
  await ui.patch(() => {
    server.get("tbody").replaceChildren(...rows);
    server.get("table").removeAttribute("aria-busy");
    server.setOptions("invoices", { total: 35, path: "/data-table?page=1" });
  });
  await expect(count(ui)).toHaveText("1 selected");
  await reload(ui, { path: "/data-table?year=2025" });
  await expect(count(ui)).toBeHidden();
});

test("a param that is not in `path` ends the selection if it changes the rows", async ({ ui }) => {
  await ui.example("data-table", "basic");
  await selectAll(ui);
  await ui.page.evaluate(() => liveSocket.js().patch("?open=1"));
  await ui.page.waitForURL(/open=1/);
  await ui.rest();
  await reload(ui, { total: 36 });
  await expect(count(ui)).toHaveText("36 selected");

  await ui.page.evaluate(() => history.replaceState(history.state, "", "?year=2025"));
  await reload(ui, { total: 80 });
  await expect(count(ui)).toBeHidden();
});

test("all that match ends, with a word, when all the rows give way to others", async ({ ui }) => {
  await ui.example("data-table", "basic");
  await selectAll(ui);
  await ui.patch(() => {
    for (const row of server.view.querySelectorAll("tbody tr")) row.dataset.key += "0";
  });
  await expect(count(ui)).toBeHidden();
  await expect(ui.get("[data-part=note]")).toHaveText(/^5 rows have left this page/);
});

test("an action is sent once, and its reply leaves the rows that were ticked since", async ({
  ui,
}) => {
  await ui.example("data-table", "basic");
  await box(ui, 0).click();
  await ui.server("hold");
  await ui.click("Send a reminder");
  await ui.patch();
  await ui.click("Send a reminder");
  await box(ui, 1).click();
  await ui.server("release");
  await expect(count(ui)).toHaveText("1 selected");
  await expect(box(ui, 1)).toBeChecked();
  expect(await ui.received("remind")).toMatchObject([{ ids: ["35"] }]);
});

test("an action whose reply is lost keeps the selection, and can be tried again", async ({
  ui,
}) => {
  await ui.example("data-table", "basic");
  await selectAll(ui);
  await ui.server("disconnect");
  await ui.click("Send a reminder");
  await ui.server("reconnect");
  await lastSent(ui, { count: 35, all: true });
});

test("a search that is waiting goes before a click that follows it", async ({ ui }) => {
  await ui.example("data-table", "basic");
  await ui.page.evaluate(() => {
    window.visits = [];
    addEventListener("phx:page-loading-start", ({ detail }) => visits.push(detail.to));
    const link = `<a href="?open=1" data-phx-link="patch" data-phx-link-state="push">Open</a>`;
    server.get("tbody th").innerHTML = link;
    server.patch();
    // The click comes within the pause, however slow the machine is.
    addEventListener("input", () => document.querySelector("tbody a").click());
  });
  await ui.role("searchbox").press("e");
  await ui.runTimers();
  await ui.page.waitForURL(/open=1/);
  expect(await ui.page.evaluate(() => visits.at(-1))).toMatch(/open=1$/);
  await expect(ui.role("searchbox")).toHaveValue("");
});

test("Clear filters also clears one that the user has just emptied", async ({ ui }) => {
  await ui.example("data-table", "basic");
  await ui.page.evaluate(() => {
    const link = `<a href="?page_size=5" data-phx-link="patch" data-phx-link-state="push">Clear</a>`;
    server.get("[type=search]").setAttribute("value", "elan");
    server.get("form").insertAdjacentHTML("beforeend", link);
    server.patch();
    addEventListener("input", () => document.querySelector("form a").click());
  });
  await ui.role("searchbox").clear();
  await ui.page.waitForURL(/page_size=5/);
  expect(ui.page.url()).not.toContain("elan");
});

for (const key of ["Enter", "Space"]) {
  test(`${key} opens a row's menu as the first thing that happens`, async ({ ui }) => {
    await ui.example("data-table", "basic");
    await ui.button("Actions").nth(1).press(key);
    await expect(ui.role("menu")).toBeFocused();
    await ui.press("Enter");
    await expect.poll(() => ui.received("download")).toMatchObject([{ id: "34" }]);
  });
}

test("with no LiveView, columns are remembered, and a filter leads to its URL", async ({ ui }) => {
  await ui.page.goto("/data-table");
  await ui.click("Columns");
  await ui.role("checkbox", "No.").click();
  await ui.role("checkbox", "Due").click();
  await ui.press("Escape");
  await ui.click("Total");
  await ui.role("spinbutton", "From").fill("50");
  await ui.click("Apply");
  await ui.page.waitForURL(/filters/);

  expect(decodeURIComponent(new URL(ui.page.url()).search)).toBe(
    "?order_by[]=id&order_directions[]=desc&filters[5][field]=total&filters[5][op]=>=" +
      "&filters[5][value]=50&page_size=5",
  );
  const headings = ui.role("table", "Invoices").getByRole("columnheader");
  await expect(headings).toHaveText(["Customer", "No.", "Status", "Total", "Actions"]);

  await ui.get("#log-rows td").first().click();
  await ui.page.waitForURL(/open=1$/);
});
