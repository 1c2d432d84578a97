// The theme page's results: the contrast of the colours that are in force, and their CSS.
import { contrast } from "./colour";
import { send } from "./command";

const SURFACES = ["card", "popover", "primary", "secondary", "muted", "accent"];
const COLOURS = [
  ...["background", "foreground"],
  ...SURFACES.flatMap((surface) => [surface, `${surface}-foreground`]),
  ...["border", "input", "ring"],
];

/** A token's value in light or in dark, whichever of them the page is in. */
function token(mode: string, name: string): string {
  const probe = document.querySelector(`#gallery-theme > .${mode}`) as Element;
  return getComputedStyle(probe).getPropertyValue(`--salad-${name}`);
}

function check(badge: HTMLElement): void {
  const [mode = "", front = "", back = "", least] = badge.dataset.contrast?.split(" ") ?? [];
  const ratio = contrast(token(mode, front), token(mode, back));
  const passes = ratio >= Number(least);
  badge.dataset.passes = String(passes);
  // Rounded down, so that a ratio that fails never reads as the least one.
  badge.textContent = `${(Math.floor(ratio * 10) / 10).toFixed(1)} ${passes ? "passes" : "fails"}`;
}

const coloured = (className: string, textContent: string) =>
  Object.assign(document.createElement("i"), { className, textContent });

function rule(selector: string, mode: string, names: string[]): (Node | string)[] {
  const line = (name: string) => [
    "  ",
    coloured("a", `--salad-${name}`),
    `: ${token(mode, name)};\n`,
  ];
  return [coloured("t", selector), " {\n", ...names.flatMap(line), "}\n"];
}

export function showTheme(): void {
  const code = document.getElementById("gallery-css");
  if (!code) return;
  for (const badge of document.querySelectorAll<HTMLElement>("[data-contrast]")) check(badge);
  code.replaceChildren(
    ...rule(":root", "light", ["radius", ...COLOURS]),
    "\n",
    ...rule('.dark,\n[data-theme="dark"]', "dark", COLOURS),
  );
  send("gallery-copy-theme", "set_value", { value: code.textContent });
}
