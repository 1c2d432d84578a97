import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test.each(["all", "shared", "button"])(
  "the built %s.css has the prefix that Safari needs",
  (name) => {
    const css = readFileSync(`priv/static/css/${name}.css`, "utf8");
    const count = (property: string) => css.split(` ${property}:`).length - 1;
    expect(count("user-select")).toBeGreaterThan(0);
    expect(count("-webkit-user-select")).toBe(count("user-select"));
  },
);

test("no text-decoration has several values, which Safari would drop", () => {
  const css = readFileSync("priv/static/css/all.css", "utf8");
  expect(css.match(/ text-decoration: \S+ .*/g)).toBeNull();
});
