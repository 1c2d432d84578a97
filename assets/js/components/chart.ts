import { Chart, type ChartType } from "chart.js/auto";
import { merge } from "chart.js/helpers";
import { type Behaviour, type Host, type Json, register } from "salad_ui";
import { prefersStillness } from "../shared/browser/motion";
import { resolveColors, themedDataset, themedOptions } from "./chart/theme";

const asData = (data: Json): Json => (Array.isArray(data) ? { datasets: data } : data);

/** Chart.js keeps its own state, so this needs no machine. */
function create({ el }: Host): Behaviour {
  const given = { type: "", data: {} as Json, options: {} as Json };
  const seen: Record<string, string | undefined> = {};
  let chart: Chart | undefined;

  function draw(): void {
    const { type } = given;
    const { datasets = [], ...data } = resolveColors(el, given.data);
    const options: Json = merge(themedOptions(el, type), [
      prefersStillness() ? { animation: false } : {},
      resolveColors(el, given.options),
    ]);
    // Chart.js moves a dataset that it knows, and would draw a new object from nothing.
    const kept = datasets.map((dataset: Json, index: number) => {
      const known: Json = chart?.data.datasets[index] ?? {};
      for (const key in known) delete known[key];
      return Object.assign(known, themedDataset(el, dataset.type ?? type, dataset, index));
    });

    if (chart) {
      Object.assign(chart, { data: { ...data, datasets: kept }, options }).update();
    } else {
      const canvas = el.querySelector("canvas") ?? (el as HTMLCanvasElement);
      chart = new Chart(canvas, {
        type: type as ChartType,
        data: { ...data, datasets: kept },
        options,
      });
    }
  }

  const theme = new MutationObserver(draw);
  theme.observe(document.documentElement, { attributeFilter: ["class", "data-theme", "dir"] });
  const scheme = matchMedia("(prefers-color-scheme: dark)");
  scheme.addEventListener("change", draw);

  return {
    refresh() {
      const changed = ["chartType", "chartData", "chartOptions"].filter(
        (key) => seen[key] !== el.dataset[key],
      );
      for (const key of changed) seen[key] = el.dataset[key];
      if (changed.includes("chartData")) given.data = asData(JSON.parse(seen.chartData ?? "{}"));
      if (changed.includes("chartOptions")) given.options = JSON.parse(seen.chartOptions ?? "{}");
      if (given.type !== (seen.chartType ?? "line")) {
        given.type = seen.chartType ?? "line";
        chart?.destroy();
        chart = undefined;
      }
      if (changed.length) draw();
    },

    command({ name, params }) {
      if (name !== "update") return name === "focus";
      Object.assign(given.data, asData(params.data ?? {}));
      Object.assign(given.options, params.options);
      draw();
      return true;
    },

    destroy() {
      theme.disconnect();
      scheme.removeEventListener("change", draw);
      chart?.destroy();
    },
  };
}

register("chart", { create });

export default { create };
