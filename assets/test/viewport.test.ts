// LiveView's viewport bindings watch the nearest box that scrolls, which may be one of ours.
import { expect, test, type Ui } from "./support/ui";

/** Shows a table of many rows, in the page or in the gallery's scroll area. */
async function showRows(ui: Ui, isInArea: boolean) {
  await ui.page.goto("/assets/test.html");
  await ui.page.evaluate(async (isInArea) => {
    server.view.innerHTML = await server.example("table", "stream");
    const [body, table] = [server.get("tbody"), server.get(".salad-table-container")];
    const rows = Array.from({ length: 60 }, () => body.firstElementChild.cloneNode(true));
    for (const [index, row] of rows.entries()) row.id = `row-${index}`;
    rows[30].firstElementChild.innerHTML = `<pre>${"wide ".repeat(60)}</pre>`;
    body.replaceChildren(...rows);
    body.setAttribute("phx-viewport-top", "newer");
    body.setAttribute("phx-viewport-bottom", "older");
    if (isInArea) {
      server.view.innerHTML = await server.example("scroll-area", "basic");
      server.get("[data-part=content]").replaceChildren(table);
    }
    await server.start(server.view.innerHTML);
  }, isInArea);
}

async function wheelUntil(ui: Ui, by: number, event: string) {
  const turn = async () => {
    await ui.page.mouse.wheel(0, by);
    return (await ui.received(event)).map(({ id }) => id);
  };
  await expect.poll(turn, { intervals: [50] }).toContain(by > 0 ? "row-59" : "row-0");
}

for (const isInArea of [false, true]) {
  test(`a wide table ${isInArea ? "in a scroll area" : "in the page"} asks for more rows at both ends`, async ({
    ui,
  }) => {
    await showRows(ui, isInArea);
    await ui
      .get("#row-1 td")
      .first()
      .hover({ position: { x: 5, y: 5 } });
    await wheelUntil(ui, 600, "older");
    await wheelUntil(ui, -600, "newer");
    const left = async () => (await ui.get("#row-0").boundingBox()).x;
    const before = await left();
    await ui.page.mouse.wheel(300, 0);
    await expect.poll(left).toBeLessThan(before - 100);
  });
}
