// How a user changes each kind of control, and what they see in it.
import type { Change, Driver, Scene, Side, Value } from "./side";

const INPUT = ":is(input, textarea):visible:not([hidden])";
const part = (name: string) => `[data-part=${name}]`;

/** The one item that a change adds to a list or takes from it, or else the new value. */
export function itemOf({ from, to }: Change): string {
  if (!Array.isArray(to)) return to || (from as string);
  return [...from, ...to].find((item) => from.includes(item) !== to.includes(item));
}

/** Which end of a pair a change moves. */
const endOf = ({ from, to }: Change) => (Array.isArray(to) && to[0] === from[0] ? 1 : 0);
const at = (value: Value, index: number) => [value].flat()[index] ?? "";

const labelOf = ({ options }: Scene, value: string) => options.find((it) => it[1] === value)[0];

/** The value behind a label that is marked as not on offer. */
export const storedIn = (label: string) =>
  label.match(/^(.+) \(not on offer\)$/)?.[1] ?? `the label ${label}`;

const valuesOf = ({ options }: Scene, labels: string[]) =>
  labels
    .map((label) => label.trim())
    .filter(Boolean)
    .map((label) => options.find((it) => it[0] === label)?.[1] ?? storedIn(label));

const texts = (side: Side) => side.get(INPUT).evaluateAll((all) => all.map((el) => el.value));

async function retype(side: Side, text: string, index = 0) {
  await side.get(INPUT).nth(index).click();
  await side.ui.press("ControlOrMeta+a");
  await (text ? side.ui.type(text) : side.ui.press("Backspace"));
}

async function activate(side: Side, target, byKeys: boolean) {
  await (byKeys ? target.press("Space") : target.click());
  await side.wire("rest");
}

async function openPopup(side: Side) {
  if (await side.get("[aria-expanded=true]").count()) return;
  await side.get(part("trigger")).click();
  await side.wire("rest");
}

export async function shutPopup(side: Side) {
  if (!(await side.get("[aria-expanded=true]").count())) return;
  await side.ui.press("Escape");
  await side.wire("rest");
}

export const text: Driver = {
  change: (side, { to }) => retype(side, to as string),
  shown: texts,
};

/** A native input that gets its whole value at once, as from its picker. */
export const filled: Driver = {
  change: (side, change) =>
    side
      .get(INPUT)
      .nth(endOf(change))
      .fill(at(change.to, endOf(change))),
  shown: texts,
  browse: (side) => side.get(INPUT).first().focus(),
};

export const filledAndLeft: Driver = {
  ...filled,
  async change(side, change) {
    await filled.change(side, change);
    await side.ui.press("Tab");
  },
};

export const editable: Driver = {
  async change(side, { to }) {
    if (!(await side.get(INPUT).count())) await side.get(part("preview")).click();
    await retype(side, to as string);
    await side.ui.press("Enter");
  },
  shown: async (side) =>
    (await side.get(INPUT).count())
      ? texts(side)
      : side.get(`${part("preview")}:not([data-placeholder-shown])`).allTextContents(),
};

/** Adds a character at the end, or takes the last away, in one box or in one for each. */
export const code: Driver = {
  async change(side, { from, to }) {
    const boxes = await side.get(INPUT).all();
    await (boxes[from.length] ?? boxes.at(-1)).click();
    if (boxes.length === 1) await side.ui.press("End");
    await side.wire("rest");
    await side.ui.press(to.length > from.length ? to.at(-1) : "Backspace");
  },
  shown: async (side) => (await texts(side)).join(""),
};

const decimalMark = (locale: string) => (1.5).toLocaleString(locale)[1];

export const number: Driver = {
  change: (side, { to, locale }) => retype(side, (to as string).replace(".", decimalMark(locale))),
  async shown(side, { locale }) {
    const parts = (await texts(side))[0].split(decimalMark(locale));
    return parts.map((digits) => digits.replace(/[.,\s]/g, "")).join(".");
  },
};

const dateFormat = (locale: string) => new Intl.DateTimeFormat(locale, { timeZone: "UTC" });

export const date: Driver = {
  async change(side, change) {
    const iso = at(change.to, endOf(change));
    await shutPopup(side);
    await retype(side, iso && dateFormat(change.locale).format(new Date(iso)), endOf(change));
    await side.ui.press("Tab");
  },
  async shown(side, { locale }) {
    const parts = dateFormat(locale).formatToParts();
    const order = parts.map(({ type }) => type).filter((type) => type !== "literal");
    return (await texts(side)).map((text) => {
      const numbers = text.match(/\d+/g);
      const read = (type) => numbers[order.indexOf(type)]?.padStart(2, "0");
      return numbers ? ["year", "month", "day"].map(read).join("-") : text;
    });
  },
  browse: openPopup,
};

/** The time on the clocks of Tokyo, which never change, as a `Date` in UTC. */
const TOKYO_MS = 9 * 3_600_000;

/** The hour of a 12-hour clock, if the text names a half of the day. */
const hourOf = (hour: string, text: string) =>
  /[AP]M/.test(text) ? (Number(hour) % 12) + (text.includes("PM") ? 12 : 0) : Number(hour);

export const moment: Driver = {
  async change(side, { to, locale }) {
    const how = { timeZone: "Asia/Tokyo", dateStyle: "short", timeStyle: "short" } as const;
    await shutPopup(side);
    await retype(side, to && new Date(to as string).toLocaleString(locale, how));
    await side.ui.press("Tab");
  },
  async shown(side, scene) {
    const [[day], [text]] = [await date.shown(side, scene), await texts(side)];
    const [, hour, minute] = /(\d+):(\d+)/.exec(text) ?? [];
    if (!hour) return text;
    const clock = Date.parse(day) + (hourOf(hour, text) * 60 + Number(minute)) * 60_000;
    return new Date(clock - TOKYO_MS).toISOString().replace(".000", "");
  },
  browse: openPopup,
};

export const time: Driver = {
  async change(side, { from, to }) {
    const segments = side.get("[role=spinbutton]");
    await segments.nth(to ? Number(!!from) : -1).click();
    if (to) await (from ? side.ui.press("ArrowUp") : side.ui.type("097"));
    else await side.ui.press(...Array(5).fill("Backspace"));
  },
  async shown(side) {
    const [hour, minute, half = ""] = await texts(side);
    return hour && minute ? `${String(hourOf(hour, half)).padStart(2, "0")}:${minute}:00` : "";
  },
};

const DAY = `${part("table-cell-trigger")}:visible`;

export const calendar: Driver = {
  change: (side, change) =>
    activate(side, side.get(`${DAY}[data-value="${itemOf(change)}"]`), false),
  shown: (side) =>
    side.get(`${DAY}[data-selected]`).evaluateAll((all) => all.map((el) => el.dataset.value)),
};

export const colour: Driver = {
  async change(side, { to }) {
    await shutPopup(side);
    await retype(side, to as string);
    await side.ui.press("Tab");
  },
  shown: (side) => side.get(part("input")).inputValue(),
  browse: openPopup,
};

const THUMB = "[role=slider], [type=range]";

export const slider: Driver = {
  change(side, change) {
    const end = endOf(change);
    const isUp = Number(at(change.to, end)) > Number(at(change.from, end));
    return side
      .get(THUMB)
      .nth(end)
      .press(isUp ? "ArrowRight" : "ArrowLeft");
  },
  shown: (side) =>
    side.get(THUMB).evaluateAll((all) => all.map((el) => el.ariaValueNow ?? el.value)),
};

const ON = ":checked, [aria-checked=true], [aria-pressed=true], [aria-selected=true]";

export const onOff: Driver = {
  change: (side, { byKeys }) => activate(side, side.get("[type=checkbox], button"), byKeys),
  shown: async (side) => String((await side.get(ON).count()) > 0),
};

/** Radios, checkboxes, buttons or a list's items, which are all on show. */
export const items: Driver = {
  async change(side, change) {
    const label = side.page.locator("#control").getByText(labelOf(change, itemOf(change)));
    const box = label.locator("input").or(label.and(side.get("button")));
    const byKeys = change.byKeys && (await box.count()) > 0;
    await activate(side, byKeys ? box : label, byKeys);
  },
  async shown(side, scene) {
    const read = (all) => all.map((el) => (el.labels?.[0] ?? el).textContent);
    return valuesOf(scene, await side.get(ON).filter({ visible: true }).evaluateAll(read));
  },
};

export const stars: Driver = {
  change: (side, { to }) => activate(side, side.get(part("item")).nth(Number(to) - 1), false),
  async shown(side) {
    await side.page.mouse.move(0, 0);
    return String((await side.get(`${part("item")}[data-highlighted]`).count()) || "");
  },
};

export const nativeSelect: Driver = {
  async change(side, { to }) {
    await side.get("select").focus();
    await side.wire("rest");
    await side.get("select").selectOption([to].flat().map((value) => ({ value })));
  },
  shown: (side) => side.get("option:checked").evaluateAll((all) => all.map((el) => el.value)),
  browse: (side) => side.get("select").focus(),
};

async function pick(side: Side, change: Change) {
  await side.get(`${part("item")}[data-value="${itemOf(change)}"]`).click();
  await side.wire("rest");
}

/** A button that takes a value away gets no focus itself, so the user is in the control first. */
async function takeAway(side: Side, button: string) {
  await side.get(`[role=combobox], ${INPUT}`).first().focus();
  await side.wire("rest");
  await side.get(button).click();
}

export const select: Driver = {
  async change(side, change) {
    if (change.to === "") return takeAway(side, part("clear-trigger"));
    await openPopup(side);
    if (!change.byKeys) return pick(side, change);
    await side.page.mouse.move(0, 0);
    const index = change.options.findIndex(([, value]) => value === itemOf(change));
    await side.ui.press("Home", ...Array(index).fill("ArrowDown"), "Enter");
  },
  async shown(side, scene) {
    return valuesOf(scene, (await side.get(part("value-text")).innerText()).split(","));
  },
  browse: openPopup,
};

export const combobox: Driver = {
  async change(side, change) {
    if (change.to === "") return takeAway(side, part("clear-trigger"));
    if (!change.byKeys) return openPopup(side).then(() => pick(side, change));
    await side.page.mouse.move(0, 0);
    await retype(side, labelOf(change, itemOf(change)).slice(0, 3));
    await side.wire("rest");
    await side.ui.press("Enter");
  },
  async shown(side, scene) {
    const chips = await side.get(part("chip")).allInnerTexts();
    return valuesOf(scene, [...chips, ...(await texts(side))]);
  },
  browse: openPopup,
};

export const tags: Driver = {
  async change(side, change) {
    const tag = itemOf(change);
    const remove = `[data-value="${tag}"] ${part("item-delete-trigger")}`;
    if (change.from.includes(tag)) return takeAway(side, remove);
    await retype(side, tag);
    await side.ui.press("Enter");
  },
  shown: (side) => side.get(part("item-text")).allInnerTexts(),
};

const choose = (side: Side, names: Value) =>
  side
    .get("[type=file]")
    .setInputFiles(
      [names].flat().map((name) => ({ name, mimeType: "text/plain", buffer: Buffer.from(name) })),
    );

export const nativeFile: Driver = {
  change: (side, { to }) => choose(side, to),
  shown: (side) => side.get("[type=file]").evaluate((el) => [...el.files].map(({ name }) => name)),
};

/** Files that are added one by one, and listed. */
export const listedFiles: Driver = {
  change: (side, change) => choose(side, itemOf(change)),
  shown: async (side) =>
    (await side.get("li").allInnerTexts()).map((text) => text.match(/\w+\.txt/)[0]),
};
