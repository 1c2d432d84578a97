// Finds the files and the tests that concern one component, by its name alone.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fail, root } from "./shell.js";

const NAMES = readdirSync(join(root, "lib/salad_ui/components"))
  .filter((file) => file.endsWith(".ex"))
  .map((file) => basename(file, ".ex").replaceAll("_", "-"));

const GENERATED = /^(priv|gallery\/export)\//;

/** The start of a test or of a group, with the next line if the title is there. */
const TITLE = /^\s*(test|feature|describe|contract)\b(.*\(\n)?.*/gm;

/** A title with one of these in it may name any component. */
const VARIABLE = /[$#]\{|%s|\$\w|^\s*\w+\([a-z]|\.(each|for)\b/;

/** Takes `date-picker` and `date_picker` alike, and ends the script if there is no such component. */
export function findComponent(given) {
  const name = given.toLowerCase().replaceAll("_", "-");
  if (!NAMES.includes(name))
    fail(`There is no component "${given}". The nearest name is "${nearestTo(name)}".`);

  const pattern = patternFor(name);
  const mention = new RegExp(pattern, "i");
  const all = sourceFiles();
  const files = all.filter((path) => mention.test(path));
  const textOf = (path) => readFileSync(join(root, path), "utf8");
  const mayHaveTests = (path) => {
    const titles = textOf(path).match(TITLE) ?? [];
    return titles.some((title) => mention.test(title) || VARIABLE.test(title));
  };

  return {
    /** Matches the name in a title or a path. JavaScript and Elixir read it alike. */
    pattern,
    /** The files that are named after it. */
    files,
    /** The other test files, in which a title may name it. */
    otherTests: all
      .filter((path) => /(\.test\.ts|_test\.exs)$/.test(path) && !files.includes(path))
      .filter(mayHaveTests),
    /** Whether any file in these folders names it. */
    isNamedIn: (folders) => all.some((path) => folders.test(path) && mention.test(textOf(path))),
  };
}

/** The name in any spelling, but not as a part of a longer one, as `dialog` is of `alert-dialog`. */
function patternFor(name) {
  const rests = (affix) => NAMES.filter((it) => affix.test(it)).map((it) => it.replace(affix, ""));
  return [
    "(?<![a-z])",
    ...rests(new RegExp(`-${name}$`)).map((word) => `(?<!${word}[-_ ])`),
    name.replaceAll("-", "[-_ ]?"),
    ...rests(new RegExp(`^${name}-`)).map((word) => `(?![-_ ]${word})`),
    "(?![a-z])",
  ].join("");
}

function sourceFiles() {
  const args = ["ls-files", "--cached", "--others", "--exclude-standard"];
  return execFileSync("git", args, { cwd: root, encoding: "utf8" })
    .split("\n")
    .filter((path) => path && !GENERATED.test(path) && existsSync(join(root, path)));
}

/** The name that has the greatest share of its pairs of letters in common with `text`. */
function nearestTo(text) {
  const pairsOf = (word) => [...` ${word}`].map((char, at) => char + (word[at] ?? " "));
  const pairs = pairsOf(text);
  const likeness = (name) =>
    pairsOf(name).filter((pair) => pairs.includes(pair)).length / (name.length + text.length);
  return NAMES.toSorted((a, b) => likeness(b) - likeness(a))[0];
}
