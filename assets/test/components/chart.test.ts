import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("chart", { bar: [(ui) => ui.click("New figures")] });

const dataset = (ui) =>
  ui.page.evaluate(() => {
    const chart = chartOf(document.querySelector("canvas"));
    const { data, backgroundColor } = chart.data.datasets[0];
    return { id: chart.id, data, backgroundColor, labels: chart.data.labels };
  });

test("a command and a patch update the same chart, and other patches leave it", async ({ ui }) => {
  await ui.example("chart", "bar");
  const { id, labels } = await dataset(ui);
  await ui.command("sales", "update", { data: { datasets: [{ data: [1, 2] }] } });
  await ui.patch();
  expect(await dataset(ui)).toMatchObject({ id, labels, data: [1, 2] });
  await ui.patch(() => server.get("#sales").setAttribute("data-chart-data", '[{"data":[9]}]'));
  expect(await dataset(ui)).toMatchObject({ id, data: [9] });
});

test("it follows the theme", async ({ ui }) => {
  await ui.example("chart", "bar");
  const light = (await dataset(ui)).backgroundColor;
  await ui.page.evaluate(() => document.documentElement.classList.add("dark"));
  expect((await dataset(ui)).backgroundColor).not.toBe(light);
});

test("an option for one axis leaves the other alone", async ({ ui }) => {
  await ui.example("chart", "bar");
  await ui.command("sales", "update", {
    options: { scales: { y: { ticks: { display: false } } } },
  });
  const shown = await ui.page.evaluate(() => {
    const { x, y } = chartOf(document.querySelector("canvas")).options.scales;
    return [x.ticks.display, y.ticks.display];
  });
  expect(shown).toEqual([true, false]);
});
