import type { Json } from "salad_ui";

let pixel: CanvasRenderingContext2D | undefined;

/** A token's colour in `rgba()`, since Chart.js cannot compute with `oklch()`. */
function token(el: Element, name: string, alpha = 1): string {
  pixel ??=
    document.createElement("canvas").getContext("2d", { willReadFrequently: true }) ?? undefined;
  if (!pixel) return "gray";
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = "gray";
  pixel.fillStyle = getComputedStyle(el).getPropertyValue(name);
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, opacity = 255] = pixel.getImageData(0, 0, 1, 1).data;
  return `rgba(${red},${green},${blue},${(alpha * opacity) / 255})`;
}

/** A copy of the JSON, with each `var(--name)` replaced by its colour. */
export function resolveColors(el: Element, json: Json): Json {
  return JSON.parse(JSON.stringify(json), (_key, value) => {
    const name = typeof value === "string" && value.match(/^(?:hsl\()?var\((--[\w-]+)\)\)?$/)?.[1];
    return name ? token(el, name) : value;
  });
}

export function themedDataset(el: Element, type: string, dataset: Json, index: number): Json {
  const color = (at: number, alpha?: number) => token(el, `--salad-chart-${(at % 5) + 1}`, alpha);
  if (/pie|doughnut|polarArea/.test(type)) {
    const backgroundColor = (dataset.data ?? []).map((_: unknown, at: number) => color(at));
    return { backgroundColor, borderColor: token(el, "--salad-background"), ...dataset };
  }
  if (type === "bar") return { backgroundColor: color(index), borderRadius: 4, ...dataset };
  const backgroundColor = color(index, dataset.fill || type === "radar" ? 0.15 : 1);
  return {
    borderColor: color(index),
    backgroundColor,
    borderWidth: 2,
    pointRadius: type === "line" ? 0 : 3,
    ...dataset,
  };
}

export function themedOptions(el: Element, type: string): Json {
  const font = { family: getComputedStyle(el).fontFamily };
  const [color, line] = [token(el, "--salad-muted-foreground"), token(el, "--salad-border")];
  // Each axis gets its own objects, as the caller's options are merged into them.
  const axis = () => ({
    ticks: { color, font: { ...font } },
    grid: { color: line },
    border: { display: false },
  });
  const rtl = el.matches(":dir(rtl)");
  const text = token(el, "--salad-popover-foreground");
  const scales = /radar|polarArea/.test(type)
    ? {
        r: {
          ...axis(),
          angleLines: { color: line },
          pointLabels: { color, font },
          ticks: { display: false },
        },
      }
    : { x: { ...axis(), grid: { display: false } }, y: axis() };
  return {
    maintainAspectRatio: false,
    ...(!/pie|doughnut/.test(type) && { scales }),
    ...(/line|bar/.test(type) && { interaction: { mode: "index", intersect: false } }),
    plugins: {
      legend: {
        rtl,
        position: "bottom",
        labels: { color, font, usePointStyle: true, boxHeight: 7 },
      },
      tooltip: {
        rtl,
        backgroundColor: token(el, "--salad-popover"),
        titleColor: text,
        bodyColor: text,
        borderColor: line,
        borderWidth: 1,
        padding: 10,
        boxPadding: 4,
        usePointStyle: true,
      },
    },
  };
}
