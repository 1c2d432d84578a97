import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// The twins and the models are apart from the other browser tests, since they need Elixir.
export default defineConfig({
  test: {
    include: ["assets/test/{twins,models}/*.test.ts"],
    globalSetup: "assets/test/twins/setup.ts",
    // The files share one browser.
    isolate: false,
    maxConcurrency: Number(process.env.JOBS ?? availableParallelism()),
    testTimeout: process.env.SHRINK ? 1_800_000 : 180_000,
    hookTimeout: 90_000,
  },
});
