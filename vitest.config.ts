import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["assets/test/**/*.test.ts"],
    exclude: ["assets/test/twins/**", "assets/test/models/**", "assets/test/engines/**"],
    globalSetup: "assets/test/support/setup.ts",
    // Each worker keeps one browser for all of its files.
    isolate: false,
    maxWorkers: availableParallelism(),
    testTimeout: 90_000,
    // On a busy machine, a browser may miss a frame that a test counts on. The report names a retry.
    retry: process.env.CI ? 1 : 0,
  },
});
