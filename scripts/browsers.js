// `npm run browsers`: the components in Firefox, in WebKit, and by touch in Chromium.
import { mkdirSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ensureChromium } from "./browser.js";
import { aptInstall, attempt, fail, installNodePackages, which } from "./shell.js";

/** Each engine's programs, by the Debian package that has them. */
const ENGINES = {
  firefox: { "firefox-esr": ["firefox-esr", "firefox"] },
  webkit: {
    "webkit2gtk-driver": ["WebKitWebDriver"],
    xvfb: ["xvfb-run"],
    openbox: ["openbox"],
    xauth: ["xauth"],
    imagemagick: ["convert"],
  },
  touch: {},
};

function readOptions() {
  const options = {
    engine: { type: "string", multiple: true, default: Object.keys(ENGINES) },
    only: { type: "string", default: "" },
  };
  try {
    const { engine, only } = parseArgs({ options }).values;
    const unknown = engine.find((name) => !Object.hasOwn(ENGINES, name));
    if (unknown) throw new Error(`Unknown engine "${unknown}".`);
    return { engines: engine, only: new RegExp(only).source };
  } catch ({ message }) {
    fail(`${message}\nUsage: npm run browsers -- [--engine firefox|webkit|touch] [--only REGEX]`);
  }
}

const { engines, only } = readOptions();
installNodePackages();
const CHROMIUM = ensureChromium();

for (const [name, programs] of engines.flatMap((engine) => Object.entries(ENGINES[engine]))) {
  if (!which(...programs) && !aptInstall(name)) fail(`Install ${programs[0]} (Debian: ${name}).`);
}

const RESULTS = mkdtempSync(join(tmpdir(), "salad-browsers-"));
const failed = engines.filter((BROWSER) => {
  console.log(`\n${BROWSER}`);
  mkdirSync(join(RESULTS, BROWSER), { recursive: true });
  const env = { BROWSER, CHROMIUM, ONLY: only, RESULTS };
  return !attempt("vitest run --config vitest.browsers.config.ts", env);
});

console.log(`\nA screenshot of the end of each journey is in ${RESULTS}.`);
if (failed.length) fail(`Failed in: ${failed.join(", ")}.`);
