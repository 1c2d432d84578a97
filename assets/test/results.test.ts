// New results start at the top. More of the same, and other patches, leave a list where it is.
import { addRules } from "./support/rules";
import { expect, test, type Ui } from "./support/ui";

const TOP = 60;

/** Gives the server's list these items, as "Item 1" and so on, each with `prefix` in its value. */
const fill = (ui: Ui, part: string, prefix: string, count = 40) =>
  ui.patch(
    ([part, prefix, count]) => {
      const item = (_, n) => `<div data-part="item" data-value="${prefix}${n}">Item ${n}</div>`;
      server.get(`[data-part=${part}]`).innerHTML = Array.from({ length: count }, item).join("");
    },
    [part, prefix, count],
  );

async function scroll(ui: Ui, list) {
  await ui.rest();
  await list.evaluate((el, top) => el.scrollTo(0, top), TOP);
  await expectTop(ui, list, TOP);
}

async function expectTop(ui: Ui, list, top: number) {
  await ui.rest();
  expect(await list.evaluate((el) => el.scrollTop)).toBe(top);
}

const FILTERED = [
  ["a combobox", "combobox", "form", "content", {}],
  ["free text", "combobox", "form", "content", { freeText: true }],
  ["a palette", "command", "basic", "list", {}],
  ["a listbox", "listbox", "form", "content", {}],
] as const;

test.for(FILTERED)("%s starts at the top for each query", async (row, { ui }) => {
  const [, page, example, part, options] = row;
  await ui.example(page, example, options);
  await fill(ui, part, "a");
  const list = ui.role("listbox");
  await ui.get("[data-part=input]").click();
  await ui.type("i");
  await scroll(ui, list);
  await ui.patch();
  await expectTop(ui, list, TOP);
  await ui.type("t");
  await ui.patch();
  await expectTop(ui, list, 0);
});

test.for(["select", "listbox"])(
  "%s: a patch does not scroll back to the highlight",
  async (page, { ui }) => {
    await ui.example(page, "form");
    await fill(ui, "content", "a");
    const list = ui.role("listbox");
    await ui.press("Tab", page === "select" ? "Enter" : "Tab");
    await list.press("Home");
    await expect(list.locator("[data-highlighted]")).toHaveCount(1);
    await scroll(ui, list);
    await ui.patch();
    await expectTop(ui, list, TOP);
    await ui.press("End");
    await expect(ui.role("option", "Item 39")).toBeInViewport();
  },
);

test("a long list starts at the top for each query", async ({ ui }) => {
  await ui.example("combobox", "long", { inputBehavior: "none" });
  await ui.role("combobox").click();
  await scroll(ui, ui.role("listbox"));
  await ui.type("r");
  await expectTop(ui, ui.role("listbox"), 0);
});

const SEARCHED = [
  ["combobox", "search", "content", "search", { freeText: true }],
  ["command", "basic", "list", "query-changed", { filter: false }],
] as const;

test.for(SEARCHED)(
  "%s: the server's results start at the top, however late",
  async (row, { ui }) => {
    const [page, example, part, event, options] = row;
    await ui.example(page, example, { ...options, debounce: 0 });
    const id = await ui.get("[data-component]").getAttribute("id");
    await ui.mapEvents(id, event);
    await fill(ui, part, "a");
    await ui.role("combobox").focus();
    await ui.setOptions(id, { loading: true });
    await ui.role("combobox").fill("b");
    await expect.poll(() => ui.received(event)).toHaveLength(1);
    const list = ui.role("listbox");
    await scroll(ui, list);
    await fill(ui, part, "b");
    await ui.setOptions(id, { loading: false });
    await expectTop(ui, list, 0);

    await scroll(ui, list);
    await ui.setOptions(id, { loading: true });
    await fill(ui, part, "b", 60);
    await ui.setOptions(id, { loading: false });
    await expectTop(ui, list, TOP);
  },
);

test("a listbox starts at the top when all its options give way to others", async ({ ui }) => {
  await ui.example("listbox", "form");
  await fill(ui, "content", "a");
  const list = ui.role("listbox");
  await list.hover();
  await scroll(ui, list);
  await fill(ui, "content", "a", 60);
  await expectTop(ui, list, TOP);
  await fill(ui, "content", "b");
  await expectTop(ui, list, 0);
});

test("a table's frame starts at the top for new results, and keeps its column", async ({ ui }) => {
  await ui.example("data-table", "scroll");
  await addRules(ui, ".salad-data-table-frame{max-height:120px}.salad-table{min-width:2000px}");
  const id = await ui.get("[data-component=data-table]").getAttribute("id");
  const frame = ui.get("[data-part=frame]");
  await scroll(ui, frame);
  await frame.evaluate((el) => el.scrollBy(50, 0));
  await ui.setOptions(id, { view: 1 });
  await expectTop(ui, frame, TOP);
  await ui.setOptions(id, { results: 1 });
  await expectTop(ui, frame, 0);
  await expect(frame).toHaveJSProperty("scrollLeft", 50);
});
