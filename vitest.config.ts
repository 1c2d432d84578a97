import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["assets/test/**/*.test.ts"],
    exclude: ["assets/test/{twins,models,engines}/**", "assets/test/release/live/**"],
    globalSetup: "assets/test/support/setup.ts",
    // Each worker keeps one browser for all of its files.
    isolate: false,
    // A test often waits for a frame, which leaves room for one more.
    maxWorkers: availableParallelism() + 1,
    testTimeout: 180_000,
    hookTimeout: 90_000,
  },
});
