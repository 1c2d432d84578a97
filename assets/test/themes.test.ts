import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { stylesheets } from "../../scripts/sources.js";
import { expect, test } from "./support/ui";

const SURFACES = ["background", "card", "popover"];
const FILLS = ["card", "popover", "primary", "secondary", "muted", "accent", "destructive"];
const TEXTS = ["foreground", "muted-foreground", "destructive-text", "success", "warning", "info"];

/** Text needs 4.5:1, and a focus ring 3:1. */
const PAIRS = [
  ...FILLS.map((fill) => [`${fill}-foreground`, fill, 4.5]),
  ...SURFACES.flatMap((surface) => TEXTS.map((text) => [text, surface, 4.5])),
  ...SURFACES.map((surface) => ["ring", surface, 3]),
  ["muted-foreground", "accent", 4.5],
];

function ratios(pairs) {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const luminance = (token) => {
    const style = getComputedStyle(document.documentElement);
    canvas.fillStyle = "#777";
    canvas.fillStyle = style.getPropertyValue(`--salad-${token}`);
    canvas.fillRect(0, 0, 1, 1);
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((byte) => byte / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  return pairs.map(([a, b]) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a)));
}

test("the twelve colour schemes differ, and meet AA contrast in light and dark", async ({ ui }) => {
  const failures: string[] = [];
  const looks = new Set();
  for (const name of stylesheets().themes.map((path) => basename(path))) {
    await ui.mount("");
    await ui.page.addStyleTag({ url: `/assets/themes/${name}` });
    for (const mode of ["light", "dark"]) {
      await ui.get("html").evaluate((html, mode) => html.setAttribute("data-theme", mode), mode);
      const found = await ui.page.evaluate(ratios, PAIRS);
      looks.add(found.join());
      PAIRS.forEach(([front, back, least], i) => {
        if (found[i] < least) failures.push(`${name} ${mode}: ${front} on ${back} is ${found[i]}`);
      });
    }
  }
  expect(failures).toEqual([]);
  expect(looks.size).toBe(24);
});

test("a bridge hands another theme's colours to the components", async ({ ui }) => {
  for (const [bridge, variable, value] of [
    ["shadcn", "--primary", "rgb(0 0 255)"],
    ["shadcn-hsl", "--primary", "240 100% 50%"],
    ["daisyui", "--color-primary", "rgb(0 0 255)"],
  ]) {
    await ui.mount(`<div data-theme="mine"><button class="salad-button">Go</button></div>`);
    const css = readFileSync(`assets/css/bridges/${bridge}.css`, "utf8");
    await ui.page.evaluate(async (css) => {
      document.adoptedStyleSheets.push(await new CSSStyleSheet().replace(css));
    }, `${css} [data-theme=mine] { ${variable}: ${value} }`);
    await expect(ui.button("Go")).toHaveCSS("background-color", "rgb(0, 0, 255)");
  }
});
