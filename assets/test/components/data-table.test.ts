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

test("the selection holds no row that has been deleted", async ({ ui }) => {
  await ui.example("data-table", "basic");
  const shrink = (total: number, row?: number, commands = []) =>
    ui.page.evaluate(
      ([total, row, commands]) => {
        server.get(`#invoices-row-${row}`)?.remove();
        server.setOptions("invoices", { total });
        server.patch({ commands });
      },
      [total, row, commands],
    );

  await ui.command("invoices", "set_selection", { ids: [35, 34, 3, 2, 1] });
  await shrink(34, 35);
  await expect(count(ui)).toHaveText("4 selected");
  await shrink(33, undefined, [{ target: "invoices", command: "deleted", params: { ids: [3] } }]);
  await ui.rest();
  await expect(count(ui)).toHaveText("3 selected");
  await shrink(32);
  await expect(count(ui)).toHaveText("1 selected");
  await lastSent(ui, { ids: ["34"] });
});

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
