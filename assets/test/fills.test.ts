// Each control that has a text box, filled by a script as password managers and form fillers do it.
import { isSampled } from "./support/sample";
import { expect, test, type Ui } from "./support/ui";

/** What a control shows in its boxes and tags, and what it submits. */
type Outcome = [shown: string, submitted: string];

interface Fill {
  control: string;
  example?: string;
  options?: object;
  /** One text for each box in turn, from the first. */
  texts: string[];
  /** It takes the text, or else refuses it. */
  outcomes: Outcome[];
}

const takes = (texts: string[], shown = texts.join(""), submitted = shown) => ({
  texts,
  outcomes: [[shown, submitted]] as Outcome[],
});

const CITY_OR_NONE: Outcome[] = [
  ["Zürich", "Zürich"],
  ["", ""],
];

const FILLS: Fill[] = [
  { control: "pin-input", ...takes(["120456"]) },
  { control: "pin-input", ...takes([..."120456"]) },
  { control: "pin-input", options: { value: "190000" }, ...takes([..."120456"]) },
  { control: "pin-input", ...takes(["x"], "") },
  { control: "number-input", ...takes(["42"]) },
  { control: "number-input", ...takes(["4x"], "4x", "") },
  { control: "color-picker", ...takes(["#ABC"], "#aabbcc") },
  { control: "color-picker", ...takes(["nothing"], "nothing", "") },
  { control: "password-input", ...takes(["correct horse"]) },
  { control: "editable", ...takes(["Minutes"]) },
  { control: "tags-input", options: { value: [] }, ...takes(["a,b"], "ab", "a,b") },
  {
    control: "combobox",
    options: { value: "" },
    texts: ["Zürich"],
    outcomes: CITY_OR_NONE,
  },
  {
    control: "combobox",
    options: { value: "", autocomplete: "address-level2" },
    texts: ["Zürich"],
    outcomes: CITY_OR_NONE,
  },
  { control: "combobox", example: "free_text", ...takes(["Atlantis"]) },
  { control: "combobox", options: { value: "" }, ...takes(["Atlantis"], "") },
  { control: "listbox", options: { value: [] }, ...takes(["Rice"], "Rice", "") },
  { control: "date-picker", ...takes(["2027-04-05"], "04/05/2027", "2027-04-05") },
  { control: "time-input", ...takes(["11", "45"], "1145AM", "11:45:00") },
  { control: "time-input", ...takes(["14:45"], "0245PM", "14:45:00") },
  { control: "time-input", ...takes(["soon"], "0930AM", "09:30:00") },
];

interface Way {
  /** Whether it focuses each box, and blurs it. */
  focuses?: boolean;
  /** Whether it goes around any setter on the element, as it must for React. */
  usesNativeSetter?: boolean;
  /** Key events that say which key, or bare ones. */
  keys?: "named" | "bare";
  /** Whether it lets a frame pass after each step. */
  pauses?: boolean;
}

const WAYS: Record<string, Way> = {
  "with the focus": { focuses: true },
  "with keys and pauses": { focuses: true, usesNativeSetter: true, keys: "named", pauses: true },
  "with bare key events": { focuses: true, usesNativeSetter: true, keys: "bare" },
  "with no focus": {},
};

/** Runs in the page. */
async function fill(root: Element, [texts, way]: [string[], Way]) {
  const pause = () => way.pauses && new Promise(requestAnimationFrame);
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
  const init = { bubbles: true, cancelable: true };

  for (const [index, text] of texts.entries()) {
    const box = root.querySelectorAll("input[data-part=input]")[index];
    const key = (type: string) =>
      way.keys === "named"
        ? new KeyboardEvent(type, { ...init, key: text[0] })
        : new Event(type, init);
    const input =
      way.keys === "named"
        ? new InputEvent("input", { ...init, inputType: "insertText", data: text })
        : new Event("input", init);
    const steps = [
      () => way.focuses && box.focus(),
      () => way.keys && box.dispatchEvent(key("keydown")),
      () => {
        if (way.usesNativeSetter) set.call(box, text);
        else box.value = text;
        box.dispatchEvent(input);
      },
      () => way.keys && box.dispatchEvent(key("keyup")),
      () => box.dispatchEvent(new Event("change", init)),
      () => way.focuses && document.activeElement.blur(),
    ];
    for (const step of steps) {
      step();
      if (way.pauses) await pause();
    }
  }
}

/** Runs in the page. */
function outcomeOf(root: Element): Outcome {
  const parts =
    "input[data-part=input], .salad-tags-input-root [data-part=item-text], .salad-editable-preview";
  const shown = [...root.querySelectorAll(parts)].filter((el) => el.checkVisibility());
  const { name, form } = root.querySelector("input[name]");
  return [
    shown.map((el) => el.value ?? el.textContent.trim()).join(""),
    new FormData(form).getAll(name).join(),
  ];
}

async function expectFill(ui: Ui, row: Fill, way: string, state: string) {
  const { control, example = "form", options, texts, outcomes } = row;
  await ui.example(control, example, options);
  const root = ui.get(`[data-component=${control}]`).first();
  if (state === "awake") await root.dispatchEvent("pointerover");
  await root.evaluate(fill, [texts, WAYS[way]]);
  await ui.rest();
  // An open list shows the text to be a search, which lasts until the user moves on.
  if (await root.locator("[aria-expanded=true]").count()) await ui.page.mouse.click(990, 690);
  const isRight = async () => expect(outcomes).toContainEqual(await root.evaluate(outcomeOf));
  await expect(isRight, `${way}, ${state}`).toPass({ timeout: 15_000 });
}

const RUNS = isSampled
  ? [
      ["with bare key events", "awake"],
      ["with no focus", "asleep"],
    ]
  : Object.keys(WAYS).flatMap((way) => ["asleep", "awake"].map((state) => [way, state]));

for (const row of FILLS) {
  const given = JSON.stringify({ example: row.example, ...row.options });
  test(`${row.control} ${given} takes or refuses ${row.texts.join(" ")}, and shows it`, async ({
    ui,
  }) => {
    for (const [way, state] of RUNS) await expectFill(ui, row, way, state);
  });
}
