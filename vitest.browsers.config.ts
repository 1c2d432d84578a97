import { readdirSync } from "node:fs";
import { defineConfig } from "vitest/config";

// For `npm run browsers`, which sets these.
const { BROWSER, ONLY = "" } = process.env;

/** The components' own tests of keys and pointer, and those of loading late and going to sleep. */
const behaviour = [
  ...readdirSync("assets/test/components").map((file) => `components/${file}`),
  "core/lazy.test.ts",
  "core/sleep.test.ts",
].filter((path) => new RegExp(ONLY).test(path.replace(/^\w+\/|\.test\.ts$/g, "")));

export default defineConfig({
  test: {
    dir: "assets/test",
    include: ["engines/journeys.test.ts", ...(BROWSER === "touch" ? [] : behaviour)],
    // The journeys take the contracts' steps, without the slow checks of axe and layout.
    testNamePattern: /^(?!\S+: contract)/,
    globalSetup: "assets/test/support/setup.ts",
    passWithNoTests: true,
    isolate: false,
    maxWorkers: 1,
    testTimeout: 90_000,
  },
});
