import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["assets/test/**/*.test.ts"],
    exclude: ["assets/test/{twins,models,engines}/**", "assets/test/release/live/**"],
    globalSetup: "assets/test/support/setup.ts",
    // Each worker keeps one browser for all of its files.
    isolate: false,
    maxWorkers: availableParallelism(),
    testTimeout: 90_000,
  },
});
