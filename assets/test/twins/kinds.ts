// The kinds of field: what the server may store in each, and what a user may change it to.
import type { Scene, Value } from "./side";

export interface Kind {
  /** The Ecto type's name, in a list for an array. */
  type: string | [string];
  stored: unknown[];
  /** The values that are one change away. */
  next(from: Value, scene: Scene): Value[];
  /** Pairs of a label and a value, for a locale. */
  options?(locale: string): [string, string][];
  /** Whether the server may withdraw options. */
  hasMenu?: boolean;
  /** What is left of a value without its spelling, which need not be on show. */
  meaning?(value: Value): Value;
}

const anyOf =
  (...values: string[]) =>
  (from: Value) =>
    values.filter((value) => value !== from);

const offered = ({ options }: Scene) => options.map(([, value]) => value);
const plainly = (values: string[]) => () => values.map((it): [string, string] => [it, it]);

const oneMoreOrLess = (from: Value, scene: Scene) =>
  offered(scene).map((item) =>
    from.includes(item) ? [...from].filter((it) => it !== item) : [...from, item],
  );

const FRUIT = ["apple", "banana", "cherry", "plum"];
const fruit = (locale: string) => {
  const labels = locale === "de" ? "Apfel Banane Kirsche Pflaume" : "Apple Banana Cherry Plum";
  return labels.split(" ").map((label, index): [string, string] => [label, FRUIT[index]]);
};

export const text: Kind = {
  type: "string",
  stored: [null, "Ada", "  <b>Zoë</b> & co "],
  next: anyOf("", "Al", "Bo b"),
};

export const code: Kind = {
  type: "string",
  stored: [null, "12", "0071"],
  next: (from) =>
    [`${from}7`, `${from}0`, from.slice(0, -1)].filter((to) => to !== from && to.length <= 4),
};

export const boolean: Kind = {
  type: "boolean",
  stored: [null, true, false],
  next: anyOf("true", "false"),
};

/** A choice that the user cannot take back, as with radios. */
export const choice: Kind = {
  type: "string",
  stored: [null, "apple", "cherry", "durian"],
  next: (from, scene) => anyOf(...offered(scene))(from),
  options: fruit,
  hasMenu: true,
};

export const clearableChoice: Kind = {
  ...choice,
  next: (from, scene) => anyOf("", ...offered(scene))(from),
};

export const choices: Kind = {
  type: ["string"],
  stored: [null, [], ["banana"], ["apple", "cherry"], ["durian", "plum"]],
  next: oneMoreOrLess,
  options: fruit,
  hasMenu: true,
};

export const tags: Kind = {
  type: ["string"],
  stored: [null, [], ["elm"], ["ash", "red oak"]],
  next: oneMoreOrLess,
  options: plainly(["ash", "elm", "red oak"]),
};

export const rating: Kind = {
  type: "integer",
  stored: [null, 1, 4],
  next: choice.next,
  options: plainly(["1", "2", "3", "4", "5"]),
};

export const decimal: Kind = {
  type: "decimal",
  stored: [null, "0.125", "1234.50", "-3", "1.234", "12345678901234567.891"],
  next: anyOf("", "7", "1234", "2.5", "0.0625"),
  meaning: (value: string) => value?.replace(/\.0*$|(?<=\.\d*[1-9])0+$/, ""),
};

const neighbours = (value: string) =>
  [Number(value) - 1, Number(value) + 1].filter((it) => it >= 0 && it <= 100).map(String);

export const level: Kind = { type: "integer", stored: [0, 40, 100], next: neighbours };

export const levels: Kind = {
  type: ["integer"],
  stored: [
    [0, 100],
    [20, 60],
  ],
  next: ([low, high]) => [
    ...neighbours(low).map((it) => [it, high]),
    ...neighbours(high).map((it) => [low, it]),
  ],
};

export const date: Kind = {
  type: "date",
  stored: [null, "2026-12-24", "1999-01-02"],
  next: anyOf("", "2026-04-03", "2028-02-29"),
};

export const moment: Kind = {
  type: "utc_datetime",
  stored: [null, "2026-12-24T23:30:00Z", "2026-07-01T06:05:00Z"],
  next: anyOf("", "2026-03-29T01:00:00Z", "2028-02-29T11:45:00Z"),
};

/** Each key changes the value, so a change is one step of the minutes, or fills or empties it. */
export const time: Kind = {
  type: "time",
  stored: [null, "09:30:00", "23:10:00"],
  next: (from: string) =>
    from
      ? ["", `${from.slice(0, 3)}${String(Number(from.slice(3, 5)) + 1).padStart(2, "0")}:00`]
      : ["09:07:00"],
};

export const period: Kind = {
  type: ["date"],
  stored: [null, ["2026-03-04", "2026-11-12"], ["2025-01-02", "2027-05-06"]],
  // Half a range is no value, on purpose, so the user only moves the ends of a whole one.
  next: ([start, end]) =>
    start
      ? [
          ...anyOf("2026-01-02", "2026-02-01")(start).map((it) => [it, end]),
          ...anyOf("2026-11-10", "2026-12-31")(end).map((it) => [start, it]),
        ]
      : [],
};

export const days: Kind = {
  type: ["date"],
  stored: [null, ["2026-04-03"], ["2026-04-10", "2026-04-21"]],
  next: oneMoreOrLess,
  options: plainly(["2026-04-03", "2026-04-10", "2026-04-21"]),
};

export const colour: Kind = {
  type: "string",
  stored: [null, "#3b82f6", "#ABCDEF"],
  next: anyOf("", "#663399", "#00ff7f"),
  meaning: (value: string) => value?.toLowerCase(),
};

const FILES = ["a.txt", "b.txt", "c.txt"];

export const file: Kind = { type: "string", stored: [null], next: anyOf(...FILES) };

export const files: Kind = {
  type: ["string"],
  stored: [null],
  next: (from) => FILES.filter((name) => !from.includes(name)).map((name) => [...from, name]),
};
