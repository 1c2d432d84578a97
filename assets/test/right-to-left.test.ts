// On a right-to-left page, the mirror image of a key or a drag does what the original does.
import { mount, stableSnapshot } from "./support/contract";
import { drag } from "./support/drag";
import { expect, test, type Ui } from "./support/ui";

/** `side` is 1 from left to right, and -1 the other way. */
type Step = (ui: Ui, side: number) => Promise<unknown>;

const ARROWS = ["ArrowLeft", "ArrowRight"];

const keys = (...names: string[]): Step[] =>
  names.map((name) => (ui, side) => {
    const [back, on] = side > 0 ? ARROWS : ARROWS.toReversed();
    return ui.press({ Back: back, On: on }[name] ?? name);
  });
const click =
  (name: string): Step =>
  (ui) =>
    ui.click(name);
const focus =
  (selector: string): Step =>
  (ui) =>
    ui.get(selector).first().focus();
const pull =
  (selector: string, dx: number, dy = 0): Step =>
  (ui, side) =>
    drag(ui, ui.get(selector).first(), side * dx, dy, () => ui.rest());
const inView =
  (label: string): Step =>
  (ui) =>
    expect(ui.get(`[aria-label="${label}"]`)).toBeInViewport({ ratio: 0.99 });

const CASES: [page: string, example: string, by: string, steps: Step[]][] = [
  ["carousel", "basic", "key", [...keys("Tab", "On"), inView("4 of 6")]],
  ["carousel", "basic", "pointer", [pull('[aria-label="2 of 6"]', -700), inView("4 of 6")]],
  [
    "carousel",
    "basic",
    "wheel",
    [
      (ui) => ui.get("[data-part=item-group]").hover(),
      (ui, side) => ui.page.mouse.wheel(side * 900, 0),
      (ui) => expect(ui.get("[data-part=progress-text]")).toHaveText("2 / 3"),
    ],
  ],
  ["color-picker", "inline", "key", [focus("[data-part=area-thumb]"), ...keys("Back", "Back")]],
  [
    "color-picker",
    "inline",
    "the hue's key",
    [focus("[data-part=channel-slider-thumb]"), ...keys("Back")],
  ],
  [
    "color-picker",
    "inline",
    "pointer",
    [pull("[data-part=area]", 40, 20), pull("[data-part=channel-slider-track]", 40)],
  ],
  ["date-picker", "form", "key", [click("Open the calendar"), ...keys("Back")]],
  // Past half of its width, so that the speed of the drag does not matter.
  ["drawer", "side", "pointer", [click("Basket"), pull("[data-part=title]", 230)]],
  ["dropdown-menu", "basic", "key", keys("Tab", "Enter", "i", "On", "ArrowDown")],
  ["listbox", "grid", "key", keys("Tab", "ArrowDown", "On", "On", "Back")],
  ["menubar", "basic", "key", keys("Tab", "On", "ArrowDown", "On")],
  ["navigation-menu", "basic", "key", keys("Tab", "On")],
  ["radio-group", "form", "key", keys("Tab", "On")],
  ["rating-group", "half", "key", keys("Tab", "Back")],
  ["rating-group", "half", "pointer", [pull("[data-part=item]", 3)]],
  ["resizable", "basic", "key", [focus("[role=separator]"), ...keys("On", "On")]],
  ["resizable", "basic", "pointer", [pull("[role=separator]", 100)]],
  [
    "scroll-area",
    "basic",
    "pointer",
    [(ui) => ui.get("#log").hover(), pull("[data-part=thumb][data-orientation=horizontal]", 40)],
  ],
  ["slider", "form", "key", [focus("[role=slider]"), ...keys("On", "On")]],
  ["slider", "form", "pointer", [pull("[role=slider]", 60)]],
  ["tabs", "basic", "key", keys("Tab", "On")],
  ["tags-input", "form", "key", [focus("[data-part=input]"), ...keys("Back", "Back", "On")]],
  ["tree-view", "basic", "key", keys("Tab", "On", "ArrowDown", "On", "On", "Back")],
];

async function outcome(ui: Ui, page: string, example: string, steps: Step[], side: number) {
  await mount(ui, page, example);
  await ui.get("html").evaluate((el, dir) => el.setAttribute("dir", dir), side > 0 ? "ltr" : "rtl");
  await ui.rest();
  const snapshot = async () =>
    (await stableSnapshot(ui, {})).map((line) =>
      line.replace(/ (layer|data-placement)=\S+/g, "").replace("scroll=-", "scroll="),
    );
  const before = await snapshot();
  for (const step of steps) {
    await step(ui, side);
    await ui.rest();
  }
  const after = await snapshot();
  expect(after).not.toEqual(before);
  return after;
}

for (const [page, example, by, steps] of CASES) {
  test(`${page}, by ${by}`, async ({ ui }) => {
    const original = await outcome(ui, page, example, steps, 1);
    expect(await outcome(ui, page, example, steps, -1)).toEqual(original);
  });
}
