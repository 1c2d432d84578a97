// What a user does with each component: the steps of its contract, and whichever of the keys and the
// pointer those leave out.
import { root } from "../../../scripts/shell.js";
import { type Interaction, interactionsOf } from "../release/interactions";
import { drag } from "../support/drag";
import { expect, type Ui } from "../support/ui";
import { slide } from "./finger";

type Step = Interaction["steps"][number];

const keys = (...names: string[]): Step[] => names.map((name) => (ui) => ui.press(name));
const tap = (role: string, name?: string | RegExp) => (ui: Ui) =>
  ui.role(role, name).first().click();
const part = (name: string) => (ui: Ui) => ui.get(`[data-part=${name}]`).first();

/** Drags with a patch in the middle. */
const pull = (find: (ui: Ui) => unknown, dx: number, dy: number) => async (ui: Ui) => {
  const hasTouch = await ui.page.evaluate(() => matchMedia("(pointer: coarse)").matches);
  await (hasTouch ? slide : drag)(ui, find(ui), dx, dy, async () => {
    await ui.patch();
    await ui.rest();
  });
};

const BY_KEY: Record<string, Step[]> = {
  "alert-dialog basic": keys("Tab", "Enter", "Tab", "Escape"),
  "carousel basic": [
    (ui) => ui.button("Next slide").press("Enter"),
    (ui) => expect(ui.get('[aria-label="4 of 6"]')).toBeInViewport({ ratio: 0.99 }),
  ],
  "checkbox form": keys("Tab", "Space", "Tab", "Space"),
  "collapsible basic": keys("Tab", "Enter", "Tab"),
  "data-table basic": [
    (ui) => ui.role("checkbox", "Select row").first().press("Space"),
    (ui) => ui.button("Actions").first().press("Enter"),
    ...keys("ArrowDown"),
  ],
  "drawer basic": keys("Tab", "Enter", "Tab", "Escape"),
  "menu basic": keys("Tab", "ArrowDown", "ArrowRight"),
  "menubar basic": keys("Tab", "ArrowDown", "ArrowRight"),
  "navigation-menu click": [(ui) => ui.button("Support").press("Enter"), ...keys("ArrowDown")],
  "sidebar basic": keys("Control+b"),
  "steps vertical": [(ui) => ui.button("Continue").press("Enter")],
  "tabs basic": keys("Tab", "ArrowRight", "Tab"),
  "tour basic": [(ui) => ui.button("Show me around").press("Enter"), ...keys("ArrowRight")],
};

const BY_POINTER: Record<string, Step[]> = {
  "color-picker form": [tap("button", "Choose a colour"), pull(part("area"), 40, 20)],
  "combobox form": [(ui) => part("trigger")(ui).click(), tap("option")],
  "drawer basic": [tap("button", "Share"), pull(part("grabber"), 0, 200)],
  "dropdown-menu basic": [tap("button", "Account"), tap("menuitem")],
  "floating-panel basic": [tap("button", "Notes"), pull(part("title"), 80, 40)],
  "number-input form": [(ui) => part("increment-trigger")(ui).click()],
  "resizable basic": [pull((ui) => ui.role("separator", "Resize Folders"), -170, 0)],
  "slider form": [pull((ui) => ui.role("slider", "Volume"), 60, 0)],
  "sortable basic": [
    pull((ui) => ui.button("Move Write"), 0, 65),
    // Engines differ in whether a dragged button keeps the focus.
    (ui) => ui.button("Move Write").blur(),
  ],
};

const listed = (table: Record<string, Step[]>, by: string) =>
  Object.entries(table).map(([name, steps]) => {
    const [page, example] = name.split(" ");
    return { name: `${name} by ${by}`, page, example, steps };
  });

/** How many copies fill a marquee depends on the font. */
const IGNORED = { marquee: "[data-part=copies]" };

const contracts = (await interactionsOf(root)).filter(({ page }) => page !== "whole-form");

export const journeys: (Interaction & { name: string })[] = [
  ...contracts.map((it) => ({ ignore: IGNORED[it.page], ...it, name: `${it.page} ${it.example}` })),
  ...listed(BY_KEY, "key"),
  ...listed(BY_POINTER, "pointer"),
];
