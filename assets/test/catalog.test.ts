import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { filesIn } from "../../scripts/sources.js";

const names = filesIn("lib/salad_ui/components", ".ex").map((path) =>
  basename(path, ".ex").replaceAll("_", "-"),
);

test("every component has a gallery page and is in the contract suite", () => {
  const tests = filesIn("assets/test/components", ".ts").map((path) => readFileSync(path, "utf8"));
  const isHeld = (name) => tests.some((text) => new RegExp(`contract\\(\\s*"${name}"`).test(text));

  expect(names.filter((name) => !existsSync(`gallery/export/${name}.html`))).toEqual([]);
  expect(names.filter((name) => !isHeld(name))).toEqual([]);
});

test("only live-view/ listens for the end of a patch", () => {
  const scripts = readdirSync("assets/js", { recursive: true }).filter((path) =>
    path.endsWith(".ts"),
  );
  const listens = (path) => readFileSync(`assets/js/${path}`, "utf8").includes('"phx:update"');
  expect(scripts.filter(listens)).toEqual(["live-view/views.ts"]);
});
